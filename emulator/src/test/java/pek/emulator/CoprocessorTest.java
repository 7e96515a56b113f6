package pek.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import pek.emulator.cam.CamCoprocessor;
import pek.microcode.Condition;
import pek.microcode.Destination;
import pek.microcode.Field;
import pek.microcode.Model;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.Word;

@ParameterizedClass
@MethodSource("rigs")
class CoprocessorTest extends Rig {
  private static final Op START = Op.NOP.with(Field.COPROCESSOR, 1);

  CoprocessorTest(Model model, EngineKind kind) {
    super(model, kind);
  }

  @BeforeEach
  void attach() {
    build(1 << 20, new Scatter());
  }

  private static Op operand(int value) {
    return Op.move(Destination.CX, Tag.RAW, value);
  }

  @Test
  void aFunctionTakesOperandsAssignsCellsAndLeavesResults() {
    machine.commonMemory().write(3, integer(30));
    machine.commonMemory().write(4, integer(40));
    machine.globalStack().assign(4, integer(7));
    run(
        operand(3),
        operand(4),
        START,
        Op.HALT.unless(Condition.CX_OK),
        Op.copy(Source.WK0, Source.CX),
        Op.HALT.when(Condition.CX_EMPTY),
        Op.copy(Source.WK1, Source.CX),
        Op.HALT.unless(Condition.CX_EMPTY));
    assertThat(machine.steps()).isEqualTo(9);
    assertThat(machine.read(Source.WK0)).isEqualTo(integer(7));
    assertThat(machine.globalStack().read(3)).isEqualTo(integer(30));
    machine.write(Source.TP, 1);
    assertThat(machine.globalStack().read(3)).isZero();
    assertThat(machine.coprocessorUsage().counts())
        .containsExactly(entry("starts", 1L), entry("timeNs", 480L), entry("words", 2L));
  }

  @Test
  void theStepWaitsForTheStatedTimeOrForTheAccessesAndFirstForUndo() {
    run(START);
    assertThat(machine.waitNs()).isEqualTo(Scatter.START_NS);
    run(operand(1), operand(2), operand(3), START);
    assertThat(machine.waitNs()).isEqualTo(6 * 120);
    run(Op.move(Destination.UNDO, Tag.RAW, 0).with(Field.RESET, 1), START);
    assertThat(machine.waitNs()).isEqualTo(3 * 80 + Scatter.START_NS);
    assertThat(machine.coprocessorUsage().count("words")).isZero();
  }

  @Test
  void aFunctionThatFaultsHalfwayHasNoEffect() {
    build(1 << 10, new Scatter());
    machine.commonMemory().write(1, integer(1));
    assertThat(fault(operand(1), operand(999), START).kind())
        .isEqualTo(Fault.Kind.COMMON_MEMORY_FULL);
    while (machine.trail().size() < machine.trail().capacity() - 1) {
      machine.globalStack().assign(0, integer(0));
    }
    assertThat(fault(Op.NOP.with(Field.RESET, 1), operand(1), operand(2), START).kind())
        .isEqualTo(Fault.Kind.TRAIL_FULL);
    assertThat(machine.globalStack().read(1)).isZero();
    assertThat(machine.coprocessorUsage().count(Usage.STARTS)).isZero();
  }

  @Test
  void everyUseFaultsWithoutACoprocessor() {
    build(1 << 20);
    for (Op op :
        new Op[] {
          START, operand(1), Op.copy(Source.WK0, Source.CX), Op.HALT.when(Condition.CX_OK)
        }) {
      assertThat(fault(op).message()).contains("none is attached");
    }
  }

  @Test
  void theStackHasTwoEnds() {
    assertThat(fault(Op.copy(Source.WK0, Source.CX)).kind()).isEqualTo(Fault.Kind.UNDERFLOW);
    assertThat(fault(operand(1), Op.NOP.jump(0)).message())
        .isEqualTo("the coprocessor's stack is full (1024 words)");
  }

  @Test
  void theCamRefusesWhatItCannotUnify() {
    build(1 << 20, new CamCoprocessor(8));
    Op reset = Op.NOP.with(Field.RESET, 1);
    Op list = Op.move(Destination.CX, Tag.LIST, 0);
    assertThat(fault(Op.NOP.with(Field.COPROCESSOR, 2)).message()).endsWith("no function 2");
    assertThat(fault(list, START).message()).contains("must be pairs");
    assertThat(fault(operand(1), START).message()).contains("must be pairs");
    machine.commonMemory().write(0, Word.of(Tag.EOS_GVAR, 0));
    for (int cell = 0; cell < 5; cell++) {
      machine.globalStack().assign(cell, variable(0, cell == 4 ? 2 : cell + 1));
    }
    assertThat(fault(reset, list, list, START).message()).endsWith("is bound to itself");
  }
}
