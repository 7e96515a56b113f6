package pek.compiler.codegen;

import java.util.List;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Operand.Register;
import pek.compiler.ir.Code;
import pek.compiler.ir.ParallelMove;
import pek.terms.Term;
import pek.terms.Var;

/** Puts a call's arguments in their registers. */
final class ArgumentLoader {
  private ArgumentLoader() {}

  /** Values that are in registers move first, because the others would overwrite them. */
  static void load(List<Term> args, Locations at, Code code) {
    Register[] from = new Register[args.size()];
    for (int i = 0; i < from.length; i++) {
      from[i] = args.get(i) instanceof Var variable ? at.register(variable) : null;
    }
    ParallelMove.emit(from.clone(), Opcode.PUT_REG, code);
    at.forgetRegisters();
    for (int i = 0; i < from.length; i++) {
      if (from[i] == null) {
        put(args.get(i), Register.argument(i), at, code);
      }
    }
  }

  /** Loads one term. A bound cell gives its content, so that no chain of references grows. */
  static void put(Term term, Register target, Locations at, Code code) {
    Operand operand = at.operand(term);
    Opcode opcode;
    if (operand instanceof Operand.Variable) {
      opcode = at.isStored((Var) term) ? Opcode.PUT_VAL : Opcode.PUT_VAR;
    } else {
      opcode = operand instanceof Operand.Skeleton ? Opcode.PUT_SKEL : Opcode.PUT_ATOM;
    }
    code.emit(opcode, operand, target);
  }
}
