package pek.loader.memory;

import static pek.terms.Terms.MOST_REPEATS;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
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

  /** The subterms that the last term would gain if its shared parts were written out. */
  private long repeats;

  /** A compound term whose arguments are being read, and its number in the order of meeting. */
  private record Open(long molecule, int number, Indicator functor, List<Term> args, long before) {}

  public Readback(Store store) {
    this.store = store;
    this.molecules = new Molecules(store);
  }

  /** Whether a term that was read had a cycle. */
  public boolean sawCycle() {
    return cyclic;
  }

  /** The word that one of this reader's variables or handles stands for, or null. */
  Long wordOf(Var variable) {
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

  /**
   * A term for a caller that will visit a shared part as often as it occurs. Sharing can make that
   * exponentially more work than the steps that built the term, so too much is a resource error.
   */
  public Term tree(long word) {
    Term term = term(word);
    if (repeatsTooMuch()) {
      throw PrologError.resource(
          "term_size", "the term's shared parts repeat more than " + MOST_REPEATS + " subterms");
    }
    return term;
  }

  /** Whether {@link #tree} would refuse the last term that was read. */
  public boolean repeatsTooMuch() {
    return repeats > MOST_REPEATS;
  }

  public Term term(long word) {
    repeats = 0;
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
    long[] sizes = new long[known == null ? 0 : SMALL];
    Deque<Open> parents = new ArrayDeque<>();
    long current = start;
    for (int nodes = 0; known != null || nodes < SMALL; nodes++) {
      Indicator functor = molecules.functor(current);
      Term done = functor == null ? leaf(current) : null;
      if (done == null && known != null) {
        int number = known.putIfAbsent(current, met.size());
        done = number == WordMap.ABSENT ? null : met.get(number);
        cyclic |= done == ELLIPSIS;
        repeats += done == null || repeatsTooMuch() ? 0 : sizes[number];
      }
      if (done == null) {
        parents.push(
            new Open(
                current,
                met.size(),
                functor,
                new ArrayList<>(Math.min(functor.arity(), 16)),
                nodes + repeats));
        if (known != null && met.size() == sizes.length) {
          sizes = Arrays.copyOf(sizes, 2 * sizes.length);
        }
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
          if (known != null) {
            sizes[parent.number] = nodes + repeats - parent.before;
          }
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
