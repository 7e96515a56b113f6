package pek.loader.memory;

import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;

/** A Prolog exception, raised by the host while it serves a request. */
public final class PrologError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Term term;
  private final boolean whole;

  private PrologError(Term term, String detail, boolean whole) {
    super(detail, null, false, false);
    this.term = term;
    this.whole = whole;
  }

  /** Throws this very term. */
  public static PrologError thrown(Term ball) {
    return new PrologError(ball, null, true);
  }

  /** An error of the standard's kind. {@code detail} explains it to a person, and may be null. */
  public static PrologError of(Term formal, String detail) {
    return new PrologError(formal, detail, false);
  }

  public static PrologError instantiation() {
    return of(new Atom("instantiation_error"), null);
  }

  public static PrologError type(String type, Term culprit) {
    return of(Struct.of("type_error", new Atom(type), culprit), null);
  }

  public static PrologError domain(String domain, Term culprit) {
    return of(Struct.of("domain_error", new Atom(domain), culprit), null);
  }

  public static PrologError existence(String kind, Term culprit) {
    return of(Struct.of("existence_error", new Atom(kind), culprit), null);
  }

  /** For the call of a predicate that does not exist. It names no predicate as its context. */
  public static PrologError undefined(Indicator predicate) {
    return thrown(existence("procedure", predicate.toTerm()).ball(null));
  }

  public static PrologError permission(String action, String kind, Term culprit) {
    return of(Struct.of("permission_error", new Atom(action), new Atom(kind), culprit), null);
  }

  public static PrologError representation(String limit) {
    return of(Struct.of("representation_error", new Atom(limit)), null);
  }

  public static PrologError evaluation(String what) {
    return of(Struct.of("evaluation_error", new Atom(what)), null);
  }

  public static PrologError resource(String what, String detail) {
    return of(Struct.of("resource_error", new Atom(what)), detail);
  }

  /** The same error with an explanation for a person. */
  public PrologError because(String detail) {
    return new PrologError(term, detail, whole);
  }

  /** What is thrown. An error is {@code error(Formal, context(Predicate, Detail))}. */
  public Term ball(Indicator predicate) {
    if (whole) {
      return term;
    }
    Term where = predicate == null ? new Var("_") : predicate.toTerm();
    Term detail = getMessage() == null ? new Var("_") : new Atom(getMessage());
    return Struct.of("error", term, Struct.of("context", where, detail));
  }
}
