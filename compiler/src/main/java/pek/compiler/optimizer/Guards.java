package pek.compiler.optimizer;

import java.util.List;
import pek.compiler.ir.Builtin;
import pek.compiler.ir.Clause;
import pek.compiler.ir.Goal;
import pek.terms.Int;
import pek.terms.Term;
import pek.terms.Var;

/** What the in-line goals at the start of a body say about a clause. */
final class Guards {
  private static final int LESS = 1;
  private static final int EQUAL = 2;
  private static final int GREATER = 4;

  private Guards() {}

  /** The number of in-line goals at the start. */
  static int length(List<Goal> body) {
    int length = 0;
    while (length < body.size() && body.get(length) instanceof Goal.Inline) {
      length++;
    }
    return length;
  }

  /** Whether a cut follows the guard. */
  static boolean commits(Clause clause) {
    int length = length(clause.body());
    return length < clause.body().size() && clause.body().get(length) instanceof Goal.Cut;
  }

  /** Whether, when the first clause's first comparison holds of integers, no other clause's can. */
  static boolean excludes(List<Clause> clauses, Inputs inputs) {
    Comparison first = Comparison.of(clauses.get(0), inputs);
    for (int i = 1; first != null && i < clauses.size(); i++) {
      Comparison other = Comparison.of(clauses.get(i), inputs);
      if (other == null || !first.excludes(other)) {
        return false;
      }
    }
    return first != null;
  }

  /**
   * A clause's first goal, if it compares inputs and integers.
   *
   * @param left the name of a register, or an integer's digits
   * @param orders the outcomes for which it holds
   */
  private record Comparison(String left, String right, int orders) {
    static Comparison of(Clause clause, Inputs inputs) {
      if (clause.body().isEmpty()
          || !(clause.body().get(0) instanceof Goal.Inline goal)
          || goal.builtin().kind() != Builtin.Kind.COMPARISON) {
        return null;
      }
      String left = name(goal.args().get(0), inputs.of(clause));
      String right = name(goal.args().get(1), inputs.of(clause));
      int orders =
          switch (goal.builtin()) {
            case LESS -> LESS;
            case LESS_EQUAL -> LESS | EQUAL;
            case GREATER -> GREATER;
            case GREATER_EQUAL -> GREATER | EQUAL;
            case EQUAL -> EQUAL;
            default -> LESS | GREATER;
          };
      return left == null || right == null ? null : new Comparison(left, right, orders);
    }

    private static String name(Term term, List<Head.Input> inputs) {
      for (Head.Input input : inputs) {
        if (term instanceof Var && input.pattern() == term) {
          return input.register().source().name();
        }
      }
      return term instanceof Int integer ? Long.toString(integer.value()) : null;
    }

    boolean excludes(Comparison other) {
      int mirrored =
          other.orders & EQUAL | (other.orders & LESS) << 2 | (other.orders & GREATER) >> 2;
      return left.equals(other.left) && right.equals(other.right) && (orders & other.orders) == 0
          || left.equals(other.right) && right.equals(other.left) && (orders & mirrored) == 0;
    }
  }
}
