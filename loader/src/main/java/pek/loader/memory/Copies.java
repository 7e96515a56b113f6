package pek.loader.memory;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import pek.terms.Atom;

/** The terms that outlive backtracking: the solutions that findall/3 gathers, and global values. */
public final class Copies {
  private final Store store;
  private final Deque<Bag> bags = new ArrayDeque<>();
  private final Map<String, Copy> values = new HashMap<>();
  private long cellsInBags;

  /** {@code choice} was the newest choice point when the bag was opened. */
  private record Bag(int choice, Copy solutions) {}

  Copies(Store store) {
    this.store = store;
  }

  /** Starts a list of solutions, which is the newest until it is closed or abandoned. */
  public void openBag(int choice) {
    bags.push(new Bag(choice, new Copy(store)));
    cellsInBags++;
  }

  /** All bags together hold no more than the global stack, which has to take them in the end. */
  public void addSolution(long word) {
    Copy solutions = newest();
    int before = solutions.cells().size();
    try {
      solutions.append(word);
    } finally {
      cellsInBags += solutions.cells().size() - before;
    }
    if (cellsInBags >= store.machine().globalStack().capacity()) {
      throw Builder.full(store);
    }
  }

  /** The newest bag's solutions, as a partial list. */
  public Copy closeBag() {
    Copy solutions = newest();
    bags.pop();
    cellsInBags -= solutions.cells().size();
    return solutions;
  }

  private Copy newest() {
    if (bags.isEmpty()) {
      throw PrologError.existence("bag", Atom.NIL);
    }
    return bags.peek().solutions;
  }

  /** Drops the bags of the goals that unwinding to this choice point has ended. */
  void abandonBags(int choice) {
    while (!bags.isEmpty() && bags.peek().choice >= choice) {
      closeBag();
    }
  }

  /** The global variables, by name. */
  public Map<String, Copy> values() {
    return values;
  }

  /** Visits every word. */
  void visit(LongConsumer visitor) {
    List<Copy> all = new ArrayList<>(values.values());
    for (Bag bag : bags) {
      all.add(bag.solutions);
    }
    for (Copy copy : all) {
      for (int cell = 0; cell < copy.cells().size(); cell++) {
        visitor.accept(copy.cells().get(cell));
      }
    }
  }

  /** About how many words {@link #visit} looks at. */
  long size() {
    return cellsInBags + values.size();
  }
}
