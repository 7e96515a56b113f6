package pek.loader;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import pek.emulator.Machine;
import pek.loader.memory.Molecules;
import pek.loader.memory.Store;
import pek.microcode.Model;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;

/**
 * Shows the beginning of a term. Unlike the host's reader it takes any word, even one from the
 * middle of a step's work, and its time does not depend on the term's size.
 */
public final class TermView {
  private static final Atom MORE = new Atom("...");

  private final Model model;
  private final Molecules molecules;
  private final LongFunction<Term> constants;
  private int left;
  private boolean broken;

  TermView(Store store, Machine machine, LongFunction<Term> constants) {
    model = machine.model();
    molecules = new Molecules(store, machine);
    this.constants = constants;
  }

  /** The end of a word's chain of bound variables, without an end-of-structure mark. */
  public long dereference(long word) {
    return molecules.dereference(Word.withTag(word, Word.tag(word).withoutEos()));
  }

  /** The name and arity of the atom, list or structure that a word means, or null. */
  public Indicator principal(long word) {
    long term = dereference(word);
    return constants.apply(term) instanceof Atom atom
        ? new Indicator(atom.name(), 0)
        : molecules.functor(term);
  }

  /**
   * The term that a word means, with {@code ...} after about this many subterms. Null if one of
   * them is no term, as with a pointer that has run past its skeleton.
   */
  public Term term(long word, int subterms) {
    left = subterms;
    broken = false;
    Term term = read(dereference(word));
    return broken ? null : term;
  }

  private Term read(long word) {
    Indicator functor = molecules.functor(word);
    if (functor == null) {
      Term leaf = leaf(word);
      broken |= leaf == null;
      return leaf == null ? MORE : leaf;
    } else if (left <= 0) {
      return MORE;
    }
    List<Term> args = new ArrayList<>();
    for (int i = 0; i < functor.arity(); i++) {
      if (left-- <= 0 && i > 1) {
        args.add(MORE);
        break;
      }
      args.add(read(molecules.argument(word, i)));
    }
    return new Struct(functor.name(), args);
  }

  private Term leaf(long word) {
    Tag tag = Word.tag(word);
    if (tag == Tag.GVAR) {
      return new Var("_G" + Word.cell(word));
    } else if (tag == Tag.INT) {
      return new Int(model.signed(Word.value(word)));
    }
    return constants.apply(word);
  }

  /** Whether a word's term has this form now. A variable in the pattern stands for any term. */
  public boolean matches(long word, Term pattern) {
    long term = dereference(word);
    if (!(pattern instanceof Struct struct)) {
      return pattern instanceof Var || pattern.equals(leaf(term));
    }
    boolean same = struct.indicator().equals(molecules.functor(term));
    for (int i = 0; same && i < struct.arity(); i++) {
      same = matches(molecules.argument(term, i), struct.arg(i));
    }
    return same;
  }
}
