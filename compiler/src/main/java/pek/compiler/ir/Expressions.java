package pek.compiler.ir;

import java.util.List;
import java.util.Map;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Operand.Register;
import pek.microcode.Source;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;

/** Which arithmetic expressions have instructions of their own. */
public final class Expressions {
  /** Longer chains of operations are left to the evaluator, which needs no Java stack. */
  private static final int DEEPEST_INLINE = 64;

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

  /** What the evaluator's comparison of two values is tested against. */
  public static final Operand ZERO = new Operand.Constant(new Int(0));

  private Expressions() {}

  /** Whether instructions can compute the expression with this many registers. */
  public static boolean fitsInline(Term expression, int registers) {
    return fitsInline(expression, registers, 0);
  }

  private static boolean fitsInline(Term term, int registers, int depth) {
    if (registers <= 0 || depth > DEEPEST_INLINE) {
      return false;
    }
    if (!(term instanceof Struct operation)) {
      return term instanceof Int || term instanceof Var;
    }
    if (operation.is("-", 1)) {
      return fitsInline(operation.arg(0), registers - 1, depth + 1);
    }
    return operation.arity() == 2
        && BINARY.containsKey(operation.name())
        && fitsInline(operation.arg(0), registers, depth + 1)
        && fitsInline(operation.arg(1), registers - 1, depth + 1);
  }

  /** The two operands of an operation that fits in line. Negation subtracts from zero. */
  public static List<Term> operands(Struct operation) {
    return operation.arity() == 1 ? List.of(new Int(0), operation.arg(0)) : operation.args();
  }

  /** The instruction for such an operation. */
  public static Opcode opcode(Struct operation) {
    return BINARY.get(operation.name());
  }

  /** Whether the instruction has a result for all integers, and so takes no label. */
  public static boolean alwaysSucceeds(Opcode opcode) {
    return opcode == Opcode.BIT_AND || opcode == Opcode.BIT_OR || opcode == Opcode.BIT_XOR;
  }

  /** A register for intermediate results, from 0. */
  public static Register temporary(int index) {
    return new Register(Source.register(Source.WK8.index() + index));
  }
}
