package pek.compiler.codegen;

import java.util.List;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Operand.Label;
import pek.assembler.pekcode.Operand.Register;
import pek.compiler.ir.Builtin;
import pek.compiler.ir.Code;
import pek.compiler.ir.Goal;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;

/** Compiles one built-in goal in place. */
final class InlineCompiler {
  private final Code code;
  private final Code cold;
  private final Locations at;

  InlineCompiler(Code code, Code cold, Locations at) {
    this.code = code;
    this.cold = cold;
    this.at = at;
  }

  /** A test goes to {@code no} when it fails. A goal that can bind always backtracks. */
  void compile(Goal.Inline goal, Label no) {
    List<Term> args = goal.args();
    Opcode opcode = goal.builtin().opcode();
    switch (goal.builtin().kind()) {
      case TYPE_TEST -> code.emit(opcode, at.operand(args.get(0)), no);
      case TERM_TEST -> code.emit(opcode, at.operand(args.get(0)), at.operand(args.get(1)), no);
      case COMPARISON ->
          new ArithmeticCompiler(code, cold, at).compare(opcode, args.get(0), args.get(1), no);
      case BINDING -> {
        if (goal.builtin() == Builtin.IS) {
          assign(args.get(0), new ArithmeticCompiler(code, cold, at).evaluate(args.get(1)));
        } else {
          unify(args.get(0), args.get(1));
        }
      }
    }
    at.forgetRegisters();
  }

  private void unify(Term left, Term right) {
    if (isNewBeside(right, left) && !isNewBeside(left, right)) {
      unify(right, left);
    } else if (!isNewBeside(left, right)) {
      code.emit(Opcode.UNIFY, at.operand(left), at.operand(right));
    } else if (right instanceof Var other && at.isStored(other) && at.register(other) == null) {
      ArgumentLoader.put(other, Register.SPARE, at, code);
      assign(left, Register.SPARE);
    } else {
      assign(left, at.operand(right));
    }
  }

  private boolean isNewBeside(Term term, Term other) {
    return term instanceof Var variable
        && at.isNew(variable)
        && !Terms.variables(other).contains(variable);
  }

  /** A variable's first occurrence needs no unification: its cell is simply written. */
  private void assign(Term term, Operand value) {
    if (!(term instanceof Var variable) || !at.isNew(variable)) {
      code.emit(Opcode.UNIFY, at.operand(term), value);
    } else if (!at.frame().isVoid(variable)) {
      code.emit(Opcode.SET_GVAR, at.store(variable), value);
    }
  }
}
