package pek.compiler.ir;

import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand.Register;

/** Orders moves between argument registers so that none overwrites what another still needs. */
public final class ParallelMove {
  private ParallelMove() {}

  /** Moves {@code from[i]} to argument i for every i at once. A cycle goes through WK3. */
  public static void emit(Register[] from, Opcode move, Code code) {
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
        code.emit(move, Register.argument(ready), Register.SPARE);
        for (int i = 0; i < from.length; i++) {
          from[i] = isArgument(from[i], ready) ? Register.SPARE : from[i];
        }
      }
      code.emit(move, from[ready], Register.argument(ready));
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
