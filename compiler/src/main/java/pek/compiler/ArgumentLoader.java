package pek.compiler;

import java.util.List;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Operand.Register;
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
    move(from.clone(), code);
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

  /** Moves {@code from[i]} to argument i for every i at once. A cycle goes through WK3. */
  private static void move(Register[] from, Code code) {
    for (int i = 0; i < from.length; i++) {
      if (isArgument(from[i], i)) {
        from[i] = null;
      }
    }
    while (true) {
      int waiting = -1;
      int ready = -1;
      for (int i = from.length - 1; i >= 0; i--) {
        if (from[i] != null) {
          waiting = i;
          ready = isNeeded(from, i) ? ready : i;
        }
      }
      if (waiting < 0) {
        return;
      }
      if (ready < 0) {
        ready = waiting;
        code.emit(Opcode.PUT_REG, Register.argument(ready), Register.SPARE);
        for (int i = 0; i < from.length; i++) {
          from[i] = isArgument(from[i], ready) ? Register.SPARE : from[i];
        }
      }
      code.emit(Opcode.PUT_REG, from[ready], Register.argument(ready));
      from[ready] = null;
    }
  }

  private static boolean isNeeded(Register[] from, int argument) {
    for (Register register : from) {
      if (isArgument(register, argument)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isArgument(Register register, int argument) {
    return register != null && register.source().index() == argument;
  }
}
