package pek.loader.database;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import pek.loader.memory.Builder;
import pek.loader.memory.PrologError;
import pek.loader.memory.Readback;
import pek.loader.memory.Store;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;

/** Lays a clause out as one block for the interpreter, as {@code interpreter.uasm} describes. */
final class ClauseLayout {
  /** The clause's address is that of this word. The body is in the word before. */
  static final int BORN = 1;

  static final int DIED = 2;
  private static final int BODY = 0;
  private static final int HEAD = 3;
  private static final int CELLS = 4;

  /** Past this many words, a subterm that occurs twice is laid out once. */
  private static final int SMALL = 4096;

  private static final Atom CUT = new Atom("!");

  private final Store store;
  private final Map<Var, Integer> cells = new HashMap<>();
  private final Deque<Pointer> waiting = new ArrayDeque<>();
  private Map<Struct, Integer> placed;

  /** Addresses in these words count from the block's start. */
  private long[] words = new long[16];

  private int size = CELLS + 1;

  /** The word at an index is to point at a compound term. */
  private record Pointer(int index, Struct struct) {}

  /** {@code body} has been through {@link Bodies#convert}. */
  ClauseLayout(Store store, Term head, Term body) {
    this.store = store;
    set(HEAD, head, false);
    set(BODY, body, false);
    goals(Terms.flatten(",", body));
    while (!waiting.isEmpty()) {
      place(waiting.remove());
    }
    if (cells.size() > store.descriptors().maxArity()) {
      throw PrologError.resource("global_stack", "the clause has more variables than a frame can");
    }
    words[CELLS] = cells.size();
  }

  int size() {
    return size;
  }

  /** What the interpreter compares with a goal's first argument; RAW if anything may match. */
  long key(Term head) {
    Term first = head instanceof Struct struct ? struct.arg(0) : null;
    if (first instanceof Struct struct) {
      return struct.isListCell() ? Word.of(Tag.LIST, 0) : functor(struct);
    }
    return first == null || first instanceof Var ? 0 : store.constant(first);
  }

  void write(int start) {
    for (int i = 0; i < size; i++) {
      Tag tag = Word.tag(words[i]).withoutEos();
      store.write(start + i, tag == Tag.LIST || tag == Tag.STR ? words[i] + start : words[i]);
    }
  }

  /** The term {@code Head :- Body} of the block at an address, with fresh variables. */
  static Term read(Store store, int start, Builder builder, Readback readback) {
    int frame = builder.reserve(Word.value(store.read(start + CELLS)));
    return Struct.of(
        ":-",
        readback.handle(Word.withFrame(store.read(start + HEAD), frame)),
        readback.handle(Word.withFrame(store.read(start + BODY), frame)));
  }

  private void goals(List<Term> goals) {
    Var level = new Var("Cut");
    for (Term goal : goals) {
      if (Bodies.isControl(goal)) {
        add(store.address("interpret_level"));
        set(add(0), level, false);
        break;
      }
    }
    for (int i = 0; i < goals.size(); i++) {
      Term goal = goals.get(i);
      boolean last = i == goals.size() - 1;
      if (goal.equals(CUT)) {
        add(store.address("interpret_cut"));
      } else if (!goal.equals(Atom.TRUE)) {
        Term called = Bodies.isControl(goal) ? Struct.of("$call", goal, level) : goal;
        add(store.address(last ? "interpret_last" : "interpret_call"));
        if (!last) {
          add(Word.of(Tag.STR, size + 3));
        }
        add(store.descriptors().of(Indicator.of(called).orElseThrow()));
        set(add(0), called, false);
        if (last) {
          return;
        }
      }
    }
    add(store.address("interpret_proceed"));
  }

  private int add(long word) {
    if (size == words.length) {
      if (size > store.machine().commonMemory().capacity()) {
        throw PrologError.resource("common_memory", "the clause is larger than common memory");
      }
      words = Arrays.copyOf(words, 2 * size);
    }
    words[size] = word;
    return size++;
  }

  private void set(int index, Term term, boolean ends) {
    long word;
    if (term instanceof Struct struct) {
      word = Word.of(struct.isListCell() ? Tag.LIST : Tag.STR, 0);
      waiting.add(new Pointer(index, struct));
    } else if (term instanceof Var variable) {
      cells.putIfAbsent(variable, cells.size());
      word = Word.of(Tag.GVAR, cells.get(variable));
    } else {
      word = store.constant(term);
    }
    words[index] = ends ? Word.withTag(word, Word.tag(word).withEos()) : word;
  }

  private void place(Pointer pointer) {
    Struct struct = pointer.struct;
    if (placed == null && size > SMALL) {
      placed = new IdentityHashMap<>();
    }
    Integer earlier = placed == null ? null : placed.putIfAbsent(struct, size);
    words[pointer.index] += earlier != null ? earlier : size;
    if (earlier != null) {
      return;
    }
    Term last = struct;
    if (struct.isListCell()) {
      for (; last instanceof Struct cell && cell.isListCell(); last = cell.arg(1)) {
        set(add(0), cell.arg(0), false);
      }
    } else {
      add(functor(struct));
      for (int i = 0; i < struct.arity() - 1; i++) {
        set(add(0), struct.arg(i), false);
      }
      last = struct.arg(struct.arity() - 1);
    }
    set(add(0), last, true);
  }

  private long functor(Struct struct) {
    return Word.of(Tag.FUNCTOR, store.functorNumber(struct.indicator()));
  }
}
