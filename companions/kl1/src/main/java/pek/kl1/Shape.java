package pek.kl1;

import pek.terms.Term;
import pek.terms.Terms;

/** The top of a term. No term has two shapes, which is what indexing relies on. */
sealed interface Shape {
  /** One atom or integer. */
  record Atomic(Term value) implements Shape {}

  record ListCell() implements Shape {}

  record Structure(String name, int arity) implements Shape {}

  record Vector(int length) implements Shape {}

  /** The shape of a term that is neither a variable nor opaque. */
  static Shape of(Term term) {
    int parts = Terms.arguments(term).size();
    if (Data.isVector(term)) {
      return new Vector(parts);
    }
    return parts == 0
        ? new Atomic(term)
        : Data.isList(term) ? new ListCell() : new Structure(Data.name(term), parts);
  }
}
