package pek.loader.memory;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import pek.emulator.GlobalStack;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;

/**
 * Builds terms above the top of the global stack. A compound term is its functor's generic skeleton
 * with a fresh frame, so backtracking takes it all back.
 */
public final class Builder {
  /** Past this many cells, a subterm that occurs twice is built once. */
  private static final int SMALL = 4096;

  private final Store store;
  private final GlobalStack stack;
  private final Readback known;
  private final Map<Var, Long> variables = new HashMap<>();
  private final Deque<Unfilled> unfilled = new ArrayDeque<>();
  private final int bottom;
  private Map<Struct, Long> built;
  private int top;
  private Indicator lastFunctor;
  private long lastSkeleton;

  private record Unfilled(Struct struct, int frame) {}

  /**
   * Builds from {@code top} upwards.
   *
   * @param known says which variables exist in the machine already; null if all are new
   */
  public Builder(Store store, int top, Readback known) {
    this.store = store;
    this.stack = store.machine().globalStack();
    this.known = known;
    this.bottom = top;
    this.top = top;
  }

  /** The first cell that is still free. */
  public int top() {
    return top;
  }

  /** Claims cells, and returns the first. */
  public int reserve(int cells) {
    if (cells >= stack.capacity() - top) {
      throw full(store);
    }
    top += cells;
    return top - cells;
  }

  static PrologError full(Store store) {
    int capacity = store.machine().globalStack().capacity();
    String cure = Fit.cure(store.machine().model());
    return PrologError.resource(
        "global_stack", "the global stack is full (" + capacity + " cells); " + cure);
  }

  /** Puts a copy into fresh cells, and returns the first, which stands for the term. */
  public int paste(Copy copy) {
    Words cells = copy.cells();
    int base = reserve(cells.size());
    for (int i = 0; i < cells.size(); i++) {
      long word = cells.get(i);
      Tag tag = Word.tag(word);
      if (tag == Tag.GVAR || tag == Tag.LIST || tag == Tag.STR) {
        stack.assign(base + i, Word.withFrame(word, base + Word.frame(word)));
      } else if (word != 0) {
        stack.assign(base + i, word);
      }
    }
    return base;
  }

  /** The word for a list of terms that are in the machine already. */
  public long list(Words items) {
    return list(items, store.constant(Atom.NIL));
  }

  /** The same with any tail. */
  public long list(Words items, long tail) {
    long skeleton = store.descriptors().skeleton(Indicator.LIST_CELL);
    int base = reserve(2 * items.size());
    long list = tail;
    for (int i = items.size() - 1; i >= 0; i--) {
      stack.assign(base + 2L * i, items.get(i));
      stack.assign(base + 2L * i + 1, list);
      list = Word.withFrame(skeleton, base + 2 * i);
    }
    return list;
  }

  /** Makes a reserved cell stand for a term. */
  public void build(int cell, Term term) {
    fill(cell, term);
    while (!unfilled.isEmpty()) {
      Unfilled next = unfilled.remove();
      for (int i = 0; i < next.struct.arity(); i++) {
        fill(next.frame + i, next.struct.arg(i));
      }
    }
  }

  private void fill(int cell, Term term) {
    if (term instanceof Struct struct) {
      stack.assign(cell, molecule(struct));
    } else if (term instanceof Var variable) {
      Long word = known == null ? null : known.wordOf(variable);
      word = word != null ? word : variables.putIfAbsent(variable, Word.of(cell, Tag.GVAR, 0));
      if (word != null) {
        stack.assign(cell, word);
      }
    } else {
      stack.assign(cell, store.constant(term));
    }
  }

  private long molecule(Struct struct) {
    if (built == null && top - bottom > SMALL) {
      built = new IdentityHashMap<>();
    }
    Long earlier = built == null ? null : built.get(struct);
    if (earlier != null) {
      return earlier;
    }
    if (lastFunctor == null || !struct.is(lastFunctor.name(), lastFunctor.arity())) {
      lastSkeleton = store.descriptors().skeleton(struct.indicator());
      lastFunctor = struct.indicator();
    }
    int frame = reserve(struct.arity());
    long molecule = Word.withFrame(lastSkeleton, frame);
    unfilled.add(new Unfilled(struct, frame));
    if (built != null) {
      built.put(struct, molecule);
    }
    return molecule;
  }
}
