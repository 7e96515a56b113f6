package pek.kl1;

import pek.terms.Var;

/** Where a term is while a clause runs. */
sealed interface Place {
  /** An argument of the goal, counted from 0. */
  record Argument(int index) implements Place {}

  /** A part, counted from 0, of a term that has been found to have a shape. */
  record Part(Place whole, Shape shape, int index) implements Place {}

  /** A term that the clause has made or computed. */
  record Local(Var variable) implements Place {}
}
