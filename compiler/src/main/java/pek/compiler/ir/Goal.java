package pek.compiler.ir;

import java.util.List;
import pek.terms.Indicator;
import pek.terms.Term;

/** A part of a clause's body. A conjunction is a list of these. */
public sealed interface Goal {
  /** A call of a predicate, with its arguments as they go into the registers. */
  record Call(Indicator predicate, List<Term> args) implements Goal {}

  /** A built-in that becomes instructions in place. */
  record Inline(Builtin builtin, List<Term> args) implements Goal {}

  record Cut() implements Goal {}

  record Fail() implements Goal {}

  /** A disjunction of two or more branches. */
  record Or(List<List<Goal>> branches) implements Goal {}

  /**
   * If-then-else, and negation as a case of it.
   *
   * @param soft whether the condition's other solutions are kept, as with {@code *->}
   */
  record If(List<Goal> condition, List<Goal> then, List<Goal> otherwise, boolean soft)
      implements Goal {}

  /** The terms of a call or a built-in. A control construct has {@link #parts} instead. */
  default List<Term> args() {
    return List.of();
  }

  /** The conjunctions directly inside this goal. */
  default List<List<Goal>> parts() {
    if (this instanceof Or or) {
      return or.branches();
    }
    return this instanceof If test
        ? List.of(test.condition(), test.then(), test.otherwise())
        : List.of();
  }

  /** Whether a goal of this class occurs in the conjunction, at any depth. */
  static boolean contains(List<Goal> goals, Class<? extends Goal> kind) {
    for (Goal goal : goals) {
      if (kind.isInstance(goal)) {
        return true;
      }
      for (List<Goal> part : goal.parts()) {
        if (contains(part, kind)) {
          return true;
        }
      }
    }
    return false;
  }
}
