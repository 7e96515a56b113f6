package pek.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pek.microcode.Source.ARG1;
import static pek.microcode.Source.WK0;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import pek.microcode.AluOp;
import pek.microcode.Base;
import pek.microcode.Destination;
import pek.microcode.Field;
import pek.microcode.Model;
import pek.microcode.Sequence;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.YSelect;

@ParameterizedClass
@MethodSource("rigs")
class FaultTest extends Rig {
  /** A word with effects of its own, which a fault must not let through. */
  private static final Op BUSY = Op.alu(WK0, AluOp.INC, WK0, Source.NONE).flags();

  FaultTest(Model model, EngineKind kind) {
    super(model, kind);
  }

  @BeforeEach
  void shrinkTheMemories() {
    build(1 << 13);
  }

  private static Op write(Destination destination) {
    return BUSY.y(YSelect.ALU, destination);
  }

  @Test
  void anEmptyWordNamesTheStepThatLedThere() {
    assertThat(fault(Op.NOP, Op.NOP.jump(77)))
        .isEqualTo(
            new Fault(Fault.Kind.EMPTY_WORD, 77, "the word at address 77 is empty", 1, false));
    machine.jump(78);
    engine.run(1);
    assertThat(machine.fault().from()).isEqualTo(-1);
    assertThat(fault(Op.NOP.jump(-1)).message())
        .startsWith("address 4294967295 is beyond the control store");
  }

  @Test
  void anIllegalWordSaysWhy() {
    Fault fault = fault(Op.alu(WK0, AluOp.ADD, Source.HS, Source.HS));
    assertThat(fault.kind()).isEqualTo(Fault.Kind.ILLEGAL_WORD);
    assertThat(fault.message()).contains("both need the hardware stack's port");
    machine.controlStore().write(0, BUSY.word().withCycleNs(120));
    engine.run(1);
    assertThat(machine.fault().message()).contains("needs 160 ns");
  }

  @Test
  void theGlobalStackEnds() {
    Fault full = new Fault(Fault.Kind.GLOBAL_STACK_FULL, 0, "the global stack is full (384 cells)");
    machine.write(Source.FT1, variable(380, 4));
    machine.write(Source.GT, 384);
    assertThat(fault(write(Destination.GS1))).isEqualTo(full);
    assertThat(fault(write(Destination.BIND1))).isEqualTo(full);
    assertThat(fault(BUSY.with(Field.S, Source.GS1))).isEqualTo(full);
    assertThat(fault(Op.molecule(WK0, Tag.GVAR, 0))).isEqualTo(full);
    machine.write(Source.GT, 383);
    run(Op.molecule(WK0, Tag.GVAR, 0));
    assertThat(machine.fault()).isNull();
  }

  @Test
  void theTrailFills() {
    assertThat(fault(write(Destination.GS1).jump(0)))
        .isEqualTo(new Fault(Fault.Kind.TRAIL_FULL, 0, "the trail is full (384 entries)"));
    assertThat(machine.steps()).isEqualTo(384).isEqualTo(machine.globalStack().read(0));
  }

  @Test
  void theCommonMemoryEnds() {
    assertThat(fault(write(Destination.WR1).jump(0)).kind())
        .isEqualTo(Fault.Kind.COMMON_MEMORY_FULL);
    assertThat(machine.steps()).isEqualTo(128);
    assertThat(fault(BUSY.with(Field.S, Source.RD1)).kind())
        .isEqualTo(Fault.Kind.COMMON_MEMORY_FULL);
  }

  @Test
  void theProcessMemoryEndsAtBothSides() {
    machine.write(Source.E, 256);
    assertThat(fault(write(Destination.PM)).kind()).isEqualTo(Fault.Kind.PROCESS_MEMORY_FULL);
    assertThat(fault(write(Destination.PM).at(Base.B, 1)))
        .isEqualTo(
            new Fault(Fault.Kind.UNDERFLOW, 0, "the address -1 is below the process memory"));
  }

  @Test
  void theHardwareStackEmptiesAndFills() {
    assertThat(fault(BUSY.with(Field.S, Source.HS)))
        .isEqualTo(new Fault(Fault.Kind.UNDERFLOW, 0, "the hardware stack is empty"));
    assertThat(fault(write(Destination.HS).jump(0)).kind())
        .isEqualTo(Fault.Kind.HARDWARE_STACK_FULL);
    assertThat(machine.steps()).isEqualTo(64);
  }

  @Test
  void theReturnStackEmptiesAndFills() {
    assertThat(fault(write(Destination.HS).then(Sequence.RETURN)))
        .isEqualTo(new Fault(Fault.Kind.UNDERFLOW, 0, "the return stack is empty"));
    assertThat(fault(write(Destination.HS).then(Sequence.CALL, 0)).message())
        .isEqualTo("the return stack is full (16 addresses)");
    assertThat(machine.hardwareStack().size()).isEqualTo(16);
    assertThat(fault(Op.move(Destination.BIND1, ARG1)).kind())
        .isEqualTo(Fault.Kind.RETURN_STACK_FULL);
  }

  @Test
  void anArrayThatTheJvmRefusesIsAFullMemory() {
    // HotSpot refuses an array of this length at once, whatever its heap.
    Limit endless = new Limit(Fault.Kind.TRAIL_FULL, "the memory", "words", Integer.MAX_VALUE);
    assertThatThrownBy(() -> new HardwareStack(endless).store(Integer.MAX_VALUE - 1, 1))
        .isInstanceOfSatisfying(
            FaultException.class, e -> assertThat(e.fault().outOfHeap()).isTrue())
        .hasMessage("the memory is full: the Java heap ran out at 1024 words");
  }
}
