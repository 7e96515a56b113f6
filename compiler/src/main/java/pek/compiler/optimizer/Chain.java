package pek.compiler.optimizer;

import java.util.List;
import java.util.Map;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand.Label;
import pek.compiler.ir.Clause;
import pek.compiler.ir.Code;
import pek.compiler.ir.Optimization;
import pek.compiler.optimizer.Attempt.Style;
import pek.compiler.optimizer.Matcher.Expectation;

/** Compiles the clauses that are left after indexing, and the ways from each to the next. */
final class Chain {
  private final Plan plan;
  private final List<Clause> clauses;
  private final Inputs inputs;
  private final Code code;

  Chain(Plan plan, List<Clause> clauses, Map<Integer, Expectation> known, Code code) {
    this.plan = plan;
    this.clauses = clauses;
    this.inputs = new Inputs(plan, clauses, known);
    this.code = code;
  }

  void compile() {
    Unit common = plan.unit(clauses.get(0), code);
    code.add(clauses.get(0).place());
    inputs.prepare(code, common);
    boolean inherits = false;
    for (int i = 0; i < clauses.size() && code.isReachable(); i++) {
      boolean exclusive = isExclusive(i);
      // A choice point is worth keeping from one clause to the next only if that needs one too.
      boolean bequeaths = keepsChoice(i) && keepsChoice(i + 1);
      if (i > 0) {
        code.add(clauses.get(i).place());
      }
      if (bequeaths && !inherits && style(i) == Style.LATE) {
        code.emit(Opcode.MARK_CUT);
      }
      Attempt attempt = new Attempt(plan, clauses.get(i), inputs, style(i), inherits, code);
      attempt.compile(exclusive);
      giveWay(attempt, inherits, bequeaths, style(i), common);
      inherits = bequeaths;
    }
    code.append(common.cold);
  }

  /**
   * The code between two clauses: for backtracking, and then for failure without a choice point.
   */
  private void giveWay(
      Attempt attempt, boolean inherits, boolean bequeaths, Style style, Unit common) {
    Label next = code.label();
    boolean jumped = false;
    if (attempt.resumption() != null) {
      code.mark(attempt.resumption());
      if (!bequeaths) {
        code.emit(Opcode.TRUST_ME_ELSE_FAIL);
      } else if (style == Style.LATE) {
        code.emit(Opcode.RESUME_CHOICE);
      }
      inputs.prepare(code, common);
    }
    for (Retreat retreat : attempt.retreats()) {
      if (retreat.isReached()) {
        if (code.isReachable()) {
          code.emit(Opcode.JUMP, next);
          jumped = true;
        }
        retreat.land(code);
        if (inherits && !bequeaths) {
          code.emit(Opcode.NECK_CUT);
        }
      }
    }
    if (jumped) {
      code.mark(next);
    }
  }

  private Style style(int index) {
    if (index == clauses.size() - 1) {
      return Style.LAST;
    }
    if (plan.passes().has(Optimization.SHALLOW) && Guards.commits(clauses.get(index))) {
      return Style.COMMITTING;
    }
    return plan.passes().has(Optimization.CHEAP_RETRY) ? Style.LATE : Style.EARLY;
  }

  private boolean isExclusive(int index) {
    return style(index) == Style.LATE
        && plan.passes().has(Optimization.EXCLUSIVE_GUARDS)
        && Guards.excludes(clauses.subList(index, clauses.size()), inputs);
  }

  private boolean keepsChoice(int index) {
    return index < clauses.size()
        && (style(index) == Style.EARLY || style(index) == Style.LATE && !isExclusive(index));
  }
}
