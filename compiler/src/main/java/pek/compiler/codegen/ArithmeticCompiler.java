package pek.compiler.codegen;

import java.util.List;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Operand.Label;
import pek.assembler.pekcode.Operand.Register;
import pek.compiler.ir.Code;
import pek.compiler.ir.Expressions;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;

/**
 * Compiles expressions. Integers are computed in line. For everything else, errors too, the code
 * falls back on the runtime's evaluator, which is given the whole expression as a skeleton.
 */
final class ArithmeticCompiler {
  private static final int TEMPORARIES = 5;

  private final Code code;
  private final Code cold;
  private final Locations at;

  /** Where the evaluator takes over; made when the first instruction needs it. */
  private Label slow;

  /** Serves one goal. */
  ArithmeticCompiler(Code code, Code cold, Locations at) {
    this.code = code;
    this.cold = cold;
    this.at = at;
  }

  /** Computes an expression, and returns the operand that has its value. */
  Operand evaluate(Term expression) {
    if (!Expressions.fitsInline(expression, TEMPORARIES)) {
      code.emit(Opcode.EVAL, at.operand(expression), Expressions.temporary(0));
      return Expressions.temporary(0);
    }
    Operand result = compute(expression, 0);
    if (slow != null) {
      cold.mark(slow);
      cold.emit(Opcode.EVAL, at.operand(expression), result);
      rejoin();
    }
    return result;
  }

  /** Goes to {@code no} unless the test holds between the expressions' values. */
  void compare(Opcode test, Term left, Term right, Label no) {
    if (!Expressions.fitsInline(left, TEMPORARIES)
        || !Expressions.fitsInline(right, TEMPORARIES - 1)) {
      compareByEvaluator(code, test, left, right, no);
      return;
    }
    Operand[] values = computeBoth(left, right, 0);
    code.emit(test, values[0], values[1], no);
    if (slow != null) {
      cold.mark(slow);
      compareByEvaluator(cold, test, left, right, no);
      rejoin();
    }
  }

  private void compareByEvaluator(Code into, Opcode test, Term left, Term right, Label no) {
    into.emit(Opcode.EVAL_COMPARE, at.operand(left), at.operand(right), Expressions.temporary(0));
    into.emit(test, Expressions.temporary(0), Expressions.ZERO, no);
  }

  private void rejoin() {
    Label done = code.label();
    code.mark(done);
    cold.emit(Opcode.JUMP, done);
  }

  private Operand compute(Term term, int temporary) {
    Register target = Expressions.temporary(temporary);
    if (term instanceof Var) {
      Operand source = at.operand(term);
      code.emit(
          source instanceof Register ? Opcode.GET_INT : Opcode.LOAD_INT, source, target, slow());
      return target;
    }
    if (!(term instanceof Struct operation)) {
      return at.operand(term);
    }
    List<Term> operands = Expressions.operands(operation);
    Operand[] values = computeBoth(operands.get(0), operands.get(1), temporary);
    Opcode opcode = Expressions.opcode(operation);
    if (Expressions.alwaysSucceeds(opcode)) {
      code.emit(opcode, values[0], values[1], target);
    } else {
      code.emit(opcode, values[0], values[1], target, slow());
    }
    return target;
  }

  /** A microword has one immediate, so of two constants the first goes through a register. */
  private Operand[] computeBoth(Term left, Term right, int temporary) {
    Operand first = compute(left, temporary);
    if (left instanceof Int && right instanceof Int) {
      code.emit(Opcode.PUT_ATOM, first, Expressions.temporary(temporary));
      first = Expressions.temporary(temporary);
    }
    return new Operand[] {first, compute(right, temporary + 1)};
  }

  private Label slow() {
    if (slow == null) {
      slow = code.label();
    }
    return slow;
  }
}
