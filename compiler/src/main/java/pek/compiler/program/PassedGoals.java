package pek.compiler.program;

import pek.terms.Struct;
import pek.terms.Term;

/**
 * Rewrites the goals that are passed to predicates such as forall/2. A program may have its own
 * predicate of that name, to which {@code a:b} is data, so a goal keeps its qualifier for the
 * library's :/2. Only those go that the library would not see through: in a goal for the database,
 * and before a {@code ^}.
 */
final class PassedGoals extends Goals {
  private PassedGoals() {}

  /** The call, with those of its arguments rewritten that are goals. */
  static Struct in(Struct call) {
    Struct result = call;
    for (int i = 0; i < call.arity(); i++) {
      if (isGoal(call, i)) {
        result = with(result, i, new PassedGoals().body(call.arg(i)));
      }
    }
    return result;
  }

  private static boolean isGoal(Struct call, int index) {
    int arity = call.arity();
    return switch (call.name()) {
      case "call", "ignore", "time", "initialization" -> arity == 1;
      case "forall", "foreach", "call_cleanup" -> arity == 2;
      case "setup_call_cleanup" -> arity == 3;
      case "catch" -> arity == 3 && index == 2;
      case ":", "^", "limit", "offset", "order_by", "with_output_to" -> arity == 2 && index == 1;
      case "bagof", "setof", "aggregate", "aggregate_all" -> arity == 3 && index == 1;
      case "findall" -> (arity == 3 || arity == 4) && index == 1;
      default -> false;
    };
  }

  @Override
  Term plain(Term goal) {
    return unqualified(goal) instanceof Struct inner && inner.is("^", 2) ? inner : goal;
  }
}
