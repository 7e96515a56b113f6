package pek.loader.memory;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.Flt;
import pek.terms.Indicator;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;

/**
 * Reads molecules back as the terms that they mean now, at any depth. Terms from one reader share
 * their variables. A subterm that occurs twice is read once, and a cycle is cut with {@code ...}.
 */
public final class Readback {
  private static final Atom ELLIPSIS = new Atom("...");

  /** Most terms are small trees. Only for a larger one is it worth looking for shared parts. */
  static final int SMALL = 2000;

  private final Store store;
  private final Molecules molecules;
  private final Map<Long, Var> variables = new HashMap<>();
  private final Map<Var, Long> words = new HashMap<>();
  private boolean cyclic;

  /** A compound term whose arguments are being read, and its number in the order of meeting. */
  private record Open(long molecule, int number, Indicator functor, List<Term> args) {}

  public Readback(Store store) {
    this.store = store;
    this.molecules = new Molecules(store);
  }

  /** Whether a term that was read had a cycle. */
  public boolean sawCycle() {
    return cyclic;
  }

  /** The word that one of this reader's variables or handles stands for, or null. */
  public Long wordOf(Var variable) {
    return words.get(variable);
  }

  /**
   * Stands for a dereferenced word in a term for the {@link Builder}, which then does not copy it.
   */
  public Term handle(long word) {
    Var handle = new Var("_");
    words.put(handle, word);
    return handle;
  }

  public Term term(long word) {
    long start = molecules.dereference(word);
    if (molecules.functor(start) == null) {
      return leaf(start);
    }
    Term small = walk(start, null);
    return small != null ? small : walk(start, new WordMap());
  }

  /** Without {@code known}, gives up with null on a term that is not small. */
  private Term walk(long start, WordMap known) {
    List<Term> met = new ArrayList<>();
    Deque<Open> parents = new ArrayDeque<>();
    long current = start;
    for (int nodes = 0; known != null || nodes < SMALL; nodes++) {
      Indicator functor = molecules.functor(current);
      Term done = functor == null ? leaf(current) : null;
      if (done == null && known != null) {
        int number = known.putIfAbsent(current, met.size());
        done = number == WordMap.ABSENT ? null : met.get(number);
        cyclic |= done == ELLIPSIS;
      }
      if (done == null) {
        parents.push(
            new Open(current, met.size(), functor, new ArrayList<>(Math.min(functor.arity(), 16))));
        met.add(ELLIPSIS);
      }
      while (done != null) {
        Open parent = parents.peek();
        if (parent == null) {
          return done;
        }
        parent.args.add(done);
        done = null;
        if (parent.args.size() == parent.functor.arity()) {
          done = new Struct(parents.pop().functor.name(), parent.args);
          met.set(parent.number, done);
        }
      }
      current = molecules.argument(parents.peek().molecule, parents.peek().args.size());
    }
    return null;
  }

  /** The term for a word that has no arguments. A word that is no term shows as it is. */
  private Term leaf(long word) {
    int value = Word.value(word);
    Tag tag = Word.tag(word);
    if (tag == Tag.INT) {
      return new Int(store.machine().model().signed(value));
    } else if (tag == Tag.GVAR) {
      return variable(word);
    } else if (tag == Tag.LIT && store.atoms.get(value) != null) {
      return new Atom(store.atoms.get(value));
    } else if (tag == Tag.FLOAT && store.floats.get(value) != null) {
      return new Flt(store.floats.get(value));
    }
    return Struct.of(tag.name(), new Int(Integer.toUnsignedLong(value)));
  }

  private Var variable(long word) {
    long cell = Word.cell(word);
    Var variable = variables.get(cell);
    if (variable == null) {
      variable = new Var("_G" + cell);
      variables.put(cell, variable);
      words.put(variable, word);
    }
    return variable;
  }
}
