package pek.kl1;

import java.util.List;
import pek.terms.Term;

/** One step of a head or guard. A step that meets an unbound variable notes it, and fails. */
sealed interface Step {
  /** A C expression with an {@code @} for the term at each of the places. */
  record Formula(String template, List<Place> places) {}

  record Match(Place place, Shape shape) implements Step {}

  /** Holds if the runtime's {@code kl1_is_} function for the type does. */
  record HasType(Place place, String type) implements Step {}

  /** Holds if the formula does. It stores the results, whose places are among its own. */
  record Check(Formula formula, List<Place> results) implements Step {}

  /** Computes a number of a type. */
  record Compute(Place place, Formula formula, String type) implements Step {}

  /** Makes a term. */
  record Build(Place place, Term term) implements Step {}
}
