package pek.grim.reduction;

import pek.terms.Atom;
import pek.terms.Struct;
import pek.terms.Term;

/** A literal has raised a Prolog error. GRIM has no catch/3, so that ends the run. */
public final class GoalError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public GoalError(Term formal) {
    super(formal.toString(), null, false, false);
  }

  static GoalError type(String type, Term culprit) {
    return new GoalError(Struct.of("type_error", new Atom(type), culprit));
  }

  static GoalError evaluation(String what) {
    return new GoalError(Struct.of("evaluation_error", new Atom(what)));
  }
}
