package pek.grim.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import pek.grim.graph.CellMemory;
import pek.grim.graph.Tag;

/**
 * After each step, puts the process together with all that waits for it, and checks the whole goal
 * against the paper's claims. It counts arcs for itself, and trusts no cell's in-degree.
 */
final class Auditor implements Observer {
  private final CellMemory whole = new CellMemory();
  int audits;

  @Override
  public void step(Taken taken) {
    if (!taken.success()) {
      return;
    }
    whole.load(taken.memory().store(taken.literals()));
    List<Long> literals = new ArrayList<>(Arrays.stream(taken.literals()).boxed().toList());
    for (Continuation next = taken.continuation(); next != null; next = next.entry().caller) {
      TableEntry entry = next.entry();
      assertThat(entry.producers).as("producers of an entry in use").isPositive();
      for (int part = next.part(); part < entry.parts.length; part++) {
        whole.merge(entry.parts[part]);
      }
      Arrays.stream(entry.literals).skip(next.part()).forEach(literals::add);
    }
    assertThat(faults(whole, literals)).as("after step %d", taken.number()).isEmpty();
    audits++;
  }

  @Override
  public void end(Statistics run) {
    if (run.stop() == null) {
      assertThat(run.population().totalFreed()).isEqualTo(run.population().totalMade());
    }
  }

  static List<String> faults(CellMemory memory, List<Long> literals) {
    List<String> faults = new ArrayList<>();
    Deque<Integer> pending = new ArrayDeque<>();
    literals.forEach(literal -> pending.add(memory.find(literal)));
    int[] cells = IntStream.range(0, memory.end()).filter(memory::isLive).toArray();
    Arrays.stream(cells).filter(cell -> memory.tag(cell) == Tag.GLOBAL).forEach(pending::add);
    Set<Integer> reached = new HashSet<>(pending);
    int[] arcs = new int[memory.end()];
    while (!pending.isEmpty()) {
      int cell = pending.remove();
      for (int side = CellMemory.CAR; side <= CellMemory.CDR; side++) {
        int target = memory.successor(cell, side);
        if (target == CellMemory.NONE || !memory.isLive(target)) {
          faults.addAll(memory.arc(cell, side) == 0 ? List.of() : List.of("a dangling arc"));
          continue;
        }
        arcs[target]++;
        if (reached.add(target)) {
          pending.add(target);
        }
        int value = memory.successor(target, CellMemory.CAR);
        if (memory.tag(target).isVariable() && value != CellMemory.NONE && value != target) {
          faults.add("a chain of variables");
        }
      }
    }
    for (int cell : cells) {
      if (!reached.contains(cell)) {
        faults.add("garbage");
      } else if (arcs[cell] != memory.indegree(cell)) {
        faults.add("a wrong in-degree");
      }
    }
    return faults;
  }
}
