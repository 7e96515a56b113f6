package pek.compiler.program;

import java.util.ArrayList;
import java.util.List;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;

/** Translates SWI-Prolog's rules {@code Head, Guard => Body}, whose heads bind no argument. */
final class Matching {
  private Matching() {}

  /** The clause for a rule. A head that is not callable is left for the caller to refuse. */
  static Term clause(Struct rule) {
    List<Term> goals = new ArrayList<>(Terms.flatten(",", rule.arg(0)));
    Term pattern = Goals.unqualified(goals.remove(0));
    Term head = pattern;
    if (pattern instanceof Struct struct) {
      head = general(struct.indicator());
      goals.add(0, Struct.of("subsumes_term", pattern, head));
      goals.add(1, Struct.of("=", pattern, head));
    }
    goals.add(new Atom("!"));
    goals.add(rule.arg(1));
    return Struct.of(":-", head, Goals.conjunction(goals));
  }

  /** The clause that ends a predicate of such rules: it is an error if none applies. */
  static Term lastClause(Indicator predicate) {
    Term head = general(predicate);
    Term error = Struct.of("existence_error", new Atom("matching_rule"), head);
    return Struct.of(":-", head, Struct.of("throw", Struct.of("error", error, new Var("_"))));
  }

  private static Term general(Indicator predicate) {
    List<Term> args = new ArrayList<>();
    while (args.size() < predicate.arity()) {
      args.add(new Var("A" + (args.size() + 1)));
    }
    return Terms.callable(predicate.name(), args);
  }
}
