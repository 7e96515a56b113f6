package pek.compiler.optimizer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Operand.Label;
import pek.assembler.pekcode.Operand.Register;
import pek.compiler.ir.Builtin;
import pek.compiler.ir.Goal;
import pek.compiler.ir.Optimization;
import pek.compiler.optimizer.Matcher.Equation;
import pek.compiler.optimizer.Matcher.Expectation;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;

/**
 * Compiles a head, in the best order. Unifications give the same result in any order. A comparison
 * may go ahead of them too, but only when it finds integers, which no later binding can change.
 */
final class Head {
  private final Path path;
  private final List<Equation> equations = new ArrayList<>();

  /**
   * What a clause has in one register at its start.
   *
   * @param declaredBound whether the argument's mode is +
   * @param position the argument's number, for messages
   */
  record Input(
      Register register,
      Term pattern,
      Expectation expectation,
      boolean declaredBound,
      int position) {}

  Head(Path path, List<Input> inputs) {
    this.path = path;
    for (Input input : inputs) {
      boolean named = path.isNew(input.pattern);
      Var subject = named ? (Var) input.pattern : new Var("Argument");
      path.places.put(subject, Place.in(input.register));
      if (!named) {
        boolean breaksMode =
            input.declaredBound
                && input.expectation == Expectation.UNBOUND
                && input.pattern instanceof Struct
                && !Terms.isGround(input.pattern);
        if (breaksMode && path.code.isReachable()) {
          path.emit(Opcode.WRONG_MODE, new Operand.Count(input.position));
        }
        equations.add(new Equation(subject, input.pattern, input.expectation, input.position));
      }
    }
  }

  /**
   * Compiles the head, and returns the goals that are left.
   *
   * @param notIntegers where a comparison goes that was moved ahead and finds no integers; null if
   *     none may be moved
   * @param firstAhead whether the first goal must be such a comparison, ahead of everything
   */
  List<Goal> compile(List<Goal> body, Detour notIntegers, boolean firstAhead) {
    List<Goal> rest = body;
    boolean forced = firstAhead;
    while (forced || !equations.isEmpty()) {
      Set<Var> after = Usage.live(rest, path.cut, Set.of());
      path.keepOnly(Matcher.live(equations, after));
      if (forced
          || notIntegers != null && path.unit.has(Optimization.CHECK_FIRST) && isReady(rest)) {
        new Arithmetic(path).compareIntegers((Goal.Inline) rest.get(0), notIntegers.target(path));
        rest = rest.subList(1, rest.size());
        forced = false;
      } else {
        Equation next = equations.remove(choose());
        new Matcher(path).match(next, Matcher.live(equations, after));
      }
    }
    return rest;
  }

  /** The way to a second copy of a clause, in which nothing has been moved ahead. */
  interface Detour {
    Label target(Path from);
  }

  private boolean isReady(List<Goal> goals) {
    if (goals.isEmpty()
        || !(goals.get(0) instanceof Goal.Inline inline)
        || inline.builtin().kind() != Builtin.Kind.COMPARISON
        || !Arithmetic.fitsInline(inline)) {
      return false;
    }
    for (Var variable : Terms.variables(Terms.list(inline.args()))) {
      if (path.isNew(variable)) {
        return false;
      }
    }
    return true;
  }

  /** The index of the equation to compile next. */
  private int choose() {
    int best = 0;
    for (int i = 1; i < equations.size(); i++) {
      if (rank(equations.get(i)) < rank(equations.get(best))) {
        best = i;
      }
    }
    return best;
  }

  private int rank(Equation equation) {
    if (equation.expectation() == Expectation.UNBOUND) {
      return -1;
    }
    int kind = path.unit.has(Optimization.CHECK_FIRST) ? equation.expectation().ordinal() : 0;
    return 2 * kind + (path.unit.has(Optimization.REGISTER_ORDER) && mustWait(equation) ? 1 : 0);
  }

  /** Whether one of the pattern's parts is wanted in the register of another equation's subject. */
  private boolean mustWait(Equation equation) {
    for (Term part : Terms.arguments(equation.pattern())) {
      Register wanted = path.isNew(part) ? path.wanted.get(part) : null;
      for (Equation other : wanted == null ? List.<Equation>of() : equations) {
        if (other != equation
            && path.places.get(other.subject()).register().source() == wanted.source()) {
          return true;
        }
      }
    }
    return false;
  }
}
