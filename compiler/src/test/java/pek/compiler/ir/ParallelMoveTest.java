package pek.compiler.ir;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Operand.Register;
import pek.assembler.pekcode.Statement;

class ParallelMoveTest {
  private static final int TARGETS = 4;

  /** Each target takes nothing, one of the targets, or a register beyond them. */
  private static final int CHOICES = TARGETS + 2;

  @Test
  void everyShuffleOfFourRegistersEndsAsIfAllMovedAtOnce() {
    for (int shuffle = 0; shuffle < Math.pow(CHOICES, TARGETS); shuffle++) {
      Register[] from = new Register[TARGETS];
      for (int i = 0, digits = shuffle; i < TARGETS; i++, digits /= CHOICES) {
        from[i] = digits % CHOICES == 0 ? null : Register.argument(digits % CHOICES - 1);
      }
      Map<Operand, Operand> origins = origins(from.clone());
      for (int i = 0; i < TARGETS; i++) {
        Register target = Register.argument(i);
        assertThat(origins.getOrDefault(target, target))
            .as("%s", Arrays.asList(from))
            .isEqualTo(from[i] == null ? target : from[i]);
      }
    }
  }

  /** For each register that the moves write, the one whose first value it ends with. */
  private static Map<Operand, Operand> origins(Register[] from) {
    Code code = new Code();
    ParallelMove.emit(from, Opcode.MOVE, code);
    Map<Operand, Operand> origins = new HashMap<>();
    for (Statement statement : code.statements()) {
      var operands = ((Statement.Instruction) statement).operands();
      origins.put(operands.get(1), origins.getOrDefault(operands.get(0), operands.get(0)));
    }
    return origins;
  }
}
