package pek.kl1;

import pek.terms.Var;

/** Where a term is while a clause runs. */
sealed interface Place {
  /** An argument of the goal, counted from 0. */
  record Argument(int index) implements Place {}

  /** A part, counted from 0, of a term that has been found to have a shape. */
  record Part(Place whole, Shape shape, int index, int hash) implements Place {
    /** Keeps the hash, which for the end of a long list would else walk all of it. */
    Part(Place whole, Shape shape, int index) {
      this(whole, shape, index, (whole.hashCode() * 31 + shape.hashCode()) * 31 + index);
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Part part
          && hash == part.hash
          && index == part.index
          && shape.equals(part.shape)
          && whole.equals(part.whole);
    }
  }

  /** A term that the clause has made or computed. */
  record Local(Var variable) implements Place {}
}
