package pek.compiler;

import java.util.Map;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Operand.Label;
import pek.assembler.pekcode.Operand.Register;
import pek.microcode.Source;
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

  /** Longer chains of operations are left to the evaluator, which needs no Java stack. */
  private static final int DEEPEST_INLINE = 64;

  private static final Operand ZERO = new Operand.Constant(new Int(0));

  private static final Map<String, Opcode> BINARY =
      Map.ofEntries(
          Map.entry("+", Opcode.ADD),
          Map.entry("-", Opcode.SUBTRACT),
          Map.entry("*", Opcode.MULTIPLY),
          Map.entry("//", Opcode.DIVIDE),
          Map.entry("mod", Opcode.MODULO),
          Map.entry("rem", Opcode.REMAINDER),
          Map.entry("<<", Opcode.SHIFT_LEFT),
          Map.entry(">>", Opcode.SHIFT_RIGHT),
          Map.entry("/\\", Opcode.BIT_AND),
          Map.entry("\\/", Opcode.BIT_OR),
          Map.entry("xor", Opcode.BIT_XOR));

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
    if (!fitsInline(expression, 0, 0)) {
      code.emit(Opcode.EVAL, at.operand(expression), temporary(0));
      return temporary(0);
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
    if (!fitsInline(left, 0, 0) || !fitsInline(right, 1, 0)) {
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
    into.emit(Opcode.EVAL_COMPARE, at.operand(left), at.operand(right), temporary(0));
    into.emit(test, temporary(0), ZERO, no);
  }

  private void rejoin() {
    Label done = code.label();
    code.mark(done);
    cold.emit(Opcode.JUMP, done);
  }

  private static boolean fitsInline(Term term, int temporary, int depth) {
    if (temporary >= TEMPORARIES || depth > DEEPEST_INLINE) {
      return false;
    }
    if (!(term instanceof Struct operation)) {
      return term instanceof Int || term instanceof Var;
    }
    if (operation.is("-", 1)) {
      return fitsInline(operation.arg(0), temporary + 1, depth + 1);
    }
    return operation.arity() == 2
        && BINARY.containsKey(operation.name())
        && fitsInline(operation.arg(0), temporary, depth + 1)
        && fitsInline(operation.arg(1), temporary + 1, depth + 1);
  }

  private Operand compute(Term term, int temporary) {
    Register target = temporary(temporary);
    if (term instanceof Var) {
      Operand source = at.operand(term);
      code.emit(
          source instanceof Register ? Opcode.GET_INT : Opcode.LOAD_INT, source, target, slow());
      return target;
    }
    if (!(term instanceof Struct operation)) {
      return at.operand(term);
    }
    Term left = operation.arity() == 1 ? new Int(0) : operation.arg(0);
    Operand[] values = computeBoth(left, operation.arg(operation.arity() - 1), temporary);
    Opcode opcode = BINARY.get(operation.name());
    if (opcode == Opcode.BIT_AND || opcode == Opcode.BIT_OR || opcode == Opcode.BIT_XOR) {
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
      code.emit(Opcode.PUT_ATOM, first, temporary(temporary));
      first = temporary(temporary);
    }
    return new Operand[] {first, compute(right, temporary + 1)};
  }

  private Label slow() {
    if (slow == null) {
      slow = code.label();
    }
    return slow;
  }

  private static Register temporary(int index) {
    return new Register(Source.register(Source.WK8.index() + index));
  }
}
