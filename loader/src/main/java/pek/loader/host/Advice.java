package pek.loader.host;

import pek.terms.Atom;
import pek.terms.Flt;
import pek.terms.Indicator;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;

/** What an error that nobody caught means, for those who do not read ISO's error terms. */
final class Advice {
  private final Environment environment;

  /** The error's first argument; null if the ball is no error, or explains itself. */
  private final Term formal;

  Advice(Term ball, Environment environment) {
    this.environment = environment;
    formal =
        ball instanceof Struct error && error.is("error", 2) && !hasDetail(error.arg(1))
            ? error.arg(0)
            : null;
  }

  private static boolean hasDetail(Term context) {
    return context instanceof Struct pair && pair.is("context", 2) && !(pair.arg(1) instanceof Var);
  }

  /** The end of the message, or nothing. */
  String meaning() {
    Indicator undefined = culprit("existence_error", "procedure");
    Indicator function = culprit("type_error", "evaluable");
    Indicator fixed = culprit("permission_error", "static_procedure");
    if (undefined != null) {
      return ": " + new UnknownProcedure(undefined, environment).describe();
    } else if (function != null) {
      return ": " + function + " is not a number or an arithmetic function";
    } else if (fixed != null && environment.predicates().kind(fixed) != null) {
      return ": to change its clauses, declare :- dynamic(" + fixed + ").";
    } else if (fixed != null) {
      return ": " + fixed + " is built in";
    } else if (isWholeFloatForInteger() && !environment.flags().isSwi()) {
      return ": / and ** give floats; use // and ^, or --dialect swi";
    }
    return new Atom("instantiation_error").equals(formal)
        ? ": a variable is still unbound where a value is needed"
        : "";
  }

  private boolean isWholeFloatForInteger() {
    return formal instanceof Struct error
        && error.is("type_error", 2)
        && error.arg(0).equals(new Atom("integer"))
        && error.arg(1) instanceof Flt number
        && number.value() % 1 == 0;
  }

  /** Lines for the clauses that call an undefined predicate, each with its line end. */
  String callers() {
    Indicator undefined = culprit("existence_error", "procedure");
    return undefined == null ? "" : new UnknownProcedure(undefined, environment).callers();
  }

  /** The predicate or functor of an error that ends as {@code name(..., kind, Name/Arity)}. */
  private Indicator culprit(String name, String kind) {
    return formal instanceof Struct error
            && error.name().equals(name)
            && error.arity() >= 2
            && error.arg(error.arity() - 2).equals(new Atom(kind))
        ? Indicator.fromTerm(error.arg(error.arity() - 1)).orElse(null)
        : null;
  }
}
