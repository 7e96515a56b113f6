package pek.compiler.optimizer;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Operand.Label;
import pek.assembler.pekcode.Operand.Register;
import pek.compiler.ir.Code;
import pek.compiler.ir.Expressions;
import pek.compiler.ir.Goal;
import pek.microcode.Source;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;

/**
 * Compiles one arithmetic goal on variables wherever they are. What the integer instructions cannot
 * do goes to the evaluator, with the variables copied to cells above the frame for the while.
 */
final class Arithmetic {
  private static final int TEMPORARIES = 3;
  private static final Register SCRATCH_MARK = new Register(Source.WK11);

  private final Path path;

  /** The variables whose own registers this goal has found to hold integers. */
  private final Set<Var> checked = new HashSet<>();

  private Label slow;

  Arithmetic(Path path) {
    this.path = path;
  }

  /** Whether a comparison of integers needs no evaluator. */
  static boolean fitsInline(Goal.Inline comparison) {
    return Expressions.fitsInline(comparison.args().get(0), TEMPORARIES)
        && Expressions.fitsInline(comparison.args().get(1), TEMPORARIES - 1);
  }

  /** A goal {@code result is expression}. */
  void assign(Term result, Term expression, Set<Var> after) {
    Var value =
        path.isNew(result) && !Terms.variables(expression).contains(result)
            ? (Var) result
            : new Var("Value");
    Register target = path.registerFor(value);
    if (!Expressions.fitsInline(expression, TEMPORARIES)) {
      evaluate(path.code, expression, target);
    } else {
      Operand computed = compute(expression, 0, target);
      if (computed != target) {
        path.emit(Opcode.MOVE, computed, target);
      }
      if (slow != null) {
        Code block = slowBlock();
        evaluate(block, expression, target);
        rejoin(block);
      }
    }
    path.loaded(value, target);
    if (value != result) {
      new Matcher(path).unify(result, value, after);
    }
  }

  void compare(Goal.Inline comparison) {
    if (!fitsInline(comparison)) {
      compareByEvaluator(path.code, comparison);
      return;
    }
    compareIntegers(comparison);
    if (slow != null) {
      Code block = slowBlock();
      compareByEvaluator(block, comparison);
      rejoin(block);
    }
  }

  /** Compares only integers. Anything else goes to {@code otherwise}, and does not come back. */
  void compareIntegers(Goal.Inline comparison, Label otherwise) {
    slow = otherwise;
    compareIntegers(comparison);
  }

  private void compareIntegers(Goal.Inline comparison) {
    Operand[] values = computeBoth(comparison.args().get(0), comparison.args().get(1), 0);
    path.emit(comparison.builtin().opcode(), values[0], values[1], path.failure());
  }

  private Code slowBlock() {
    Code block = path.code.aside();
    block.mark(slow);
    return block;
  }

  private void rejoin(Code block) {
    Label done = path.code.label();
    path.code.mark(done);
    block.emit(Opcode.JUMP, done);
    path.unit.cold.append(block);
  }

  private void evaluate(Code into, Term expression, Register target) {
    Path scratch = scratch(into, expression instanceof Struct);
    into.emit(Opcode.EVAL, scratch.frameless(expression, Expressions.temporary(1)), target);
    if (expression instanceof Struct) {
      into.emit(Opcode.UNDO_TO, SCRATCH_MARK);
    }
  }

  private void compareByEvaluator(Code into, Goal.Inline comparison) {
    Term left = comparison.args().get(0);
    Term right = comparison.args().get(1);
    boolean writes = left instanceof Struct || right instanceof Struct;
    Path scratch = scratch(into, writes);
    Operand first = scratch.frameless(left, Expressions.temporary(1));
    Operand second = scratch.frameless(right, Expressions.temporary(2));
    into.emit(Opcode.EVAL_COMPARE, first, second, Expressions.temporary(0));
    if (writes) {
      into.emit(Opcode.UNDO_TO, SCRATCH_MARK);
    }
    into.emit(
        comparison.builtin().opcode(), Expressions.temporary(0), Expressions.ZERO, path.failure());
  }

  /** A path whose cells are undone before the clause goes on. */
  private Path scratch(Code into, boolean writes) {
    Path scratch = path.fork(into);
    scratch.retreat = null;
    if (writes) {
      into.emit(Opcode.MARK_TRAIL, SCRATCH_MARK);
    }
    return scratch;
  }

  /** The last operation writes {@code target}, which no variable may be in. */
  private Operand compute(Term term, int temporary, Register target) {
    if (term instanceof Var variable) {
      return load(variable, Expressions.temporary(temporary));
    }
    if (!(term instanceof Struct operation)) {
      return path.operand(term);
    }
    List<Term> operands = Expressions.operands(operation);
    Operand[] values = computeBoth(operands.get(0), operands.get(1), temporary);
    Opcode opcode = Expressions.opcode(operation);
    if (Expressions.alwaysSucceeds(opcode)) {
      path.emit(opcode, values[0], values[1], target);
    } else if (opcode == Opcode.MULTIPLY && operands.get(0) instanceof Int) {
      // The loop runs once for each bit of the second operand, and constants tend to be short.
      path.emit(opcode, values[1], values[0], target, slow());
    } else {
      path.emit(opcode, values[0], values[1], target, slow());
    }
    return target;
  }

  /** A register is dereferenced in place, unless an undo could make that wrong. */
  private Operand load(Var variable, Register scratch) {
    Operand source = path.value(variable);
    if (source instanceof Operand.Slot && path.references.contains(variable)) {
      path.emit(Opcode.GET_INT_THROUGH, source, scratch, slow());
      return scratch;
    }
    boolean inPlace =
        source instanceof Register register
            && register != Register.SPARE
            && (path.retreat == null
                || !path.retreat.hasWritten()
                || !path.retreat.keeps(register));
    if (!inPlace || checked.add(variable)) {
      path.emit(Opcode.GET_INT, source, inPlace ? source : scratch, slow());
    }
    return inPlace ? source : scratch;
  }

  /** A microword has one immediate, so of two constants the first goes through a register. */
  private Operand[] computeBoth(Term left, Term right, int temporary) {
    Operand first = compute(left, temporary, Expressions.temporary(temporary));
    if (left instanceof Int && right instanceof Int) {
      path.emit(Opcode.MOVE, first, Expressions.temporary(temporary));
      first = Expressions.temporary(temporary);
    }
    return new Operand[] {
      first, compute(right, temporary + 1, Expressions.temporary(temporary + 1))
    };
  }

  private Label slow() {
    slow = slow == null ? path.code.label() : slow;
    return slow;
  }
}
