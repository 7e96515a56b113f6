package pek.loader;

import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;

/** An error of the standard's kind, raised by the host while it serves a request. */
final class PrologError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Term formal;

  /** {@code detail} explains the error to a person, and may be null. */
  PrologError(Term formal, String detail) {
    super(detail, null, false, false);
    this.formal = formal;
  }

  static PrologError instantiation() {
    return new PrologError(new Atom("instantiation_error"), null);
  }

  static PrologError type(String type, Term culprit) {
    return new PrologError(Struct.of("type_error", new Atom(type), culprit), null);
  }

  static PrologError existence(String kind, Term culprit) {
    return new PrologError(Struct.of("existence_error", new Atom(kind), culprit), null);
  }

  static PrologError evaluation(String what, String detail) {
    return new PrologError(Struct.of("evaluation_error", new Atom(what)), detail);
  }

  static PrologError resource(String what, String detail) {
    return new PrologError(Struct.of("resource_error", new Atom(what)), detail);
  }

  /** The term {@code error(Formal, context(Predicate, Detail))}; either part may be unbound. */
  Term ball(Indicator predicate) {
    return Struct.of(
        "error",
        formal,
        Struct.of(
            "context",
            predicate == null ? new Var("_") : predicate.toTerm(),
            getMessage() == null ? new Var("_") : new Atom(getMessage())));
  }
}
