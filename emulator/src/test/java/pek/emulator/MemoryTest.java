package pek.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pek.microcode.Source.ARG1;
import static pek.microcode.Source.WK0;
import static pek.microcode.Source.WK1;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import pek.microcode.Base;
import pek.microcode.Destination;
import pek.microcode.Field;
import pek.microcode.Model;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.microcode.YSelect;

@ParameterizedClass
@MethodSource("rigs")
class MemoryTest extends Rig {
  MemoryTest(Model model, EngineKind kind) {
    super(model, kind);
  }

  private List<Integer> capacities() {
    return List.of(
        machine.globalStack().capacity(),
        machine.trail().capacity(),
        machine.processMemory().capacity(),
        machine.commonMemory().capacity(),
        machine.hardwareStack().capacity());
  }

  @Test
  void capacitiesFollowTheModelAndTheMemory() {
    assertThat(capacities())
        .isEqualTo(
            model == Model.WIDE
                ? List.of(3 << 24, 3 << 24, 1 << 25, 1 << 24, 1 << 23)
                : List.of(16384, 65535, 32768, 65536, 65536));
    build(1 << 13);
    assertThat(capacities()).containsExactly(384, 384, 256, 128, 64);
    build(Long.MAX_VALUE);
    assertThat(machine.globalStack().capacity()).isEqualTo(1 << model.frameBits());
    assertThat(capacities()).allMatch(capacity -> capacity > 0);
  }

  @Test
  void portsReadWithTheirOwnFrameAndAdvance() {
    machine.commonMemory().write(10, Word.of(9, Tag.INT, 1));
    machine.commonMemory().write(11, Word.of(Tag.EOS_GVAR, 2));
    machine.write(ARG1, Word.of(7, Tag.LIST, 10));
    run(
        Op.move(Destination.AD1, ARG1),
        Op.move(Destination.AD2, Tag.RAW, 11),
        Op.copy(WK0, Source.RD1).with(Field.S, Source.RD2).y(YSelect.S, Destination.FT1),
        Op.copy(WK1, Source.RD1));
    assertThat(machine.read(WK0)).isEqualTo(Word.of(7, Tag.INT, 1));
    assertThat(machine.read(WK1)).isEqualTo(Word.of(7, Tag.EOS_GVAR, 2));
    assertThat(machine.read(Source.FT1)).isEqualTo(Word.of(Tag.EOS_GVAR, 2));
  }

  @Test
  void portsWriteWholeWordsThatAreNeverStale() {
    machine.write(ARG1, variable(5, 6));
    run(
        Op.move(Destination.AD1, Tag.RAW, 5001),
        Op.move(Destination.AD2, Tag.RAW, 5000),
        Op.move(Destination.WR2, ARG1),
        Op.move(Destination.WR2, Tag.INT, 8),
        Op.copy(WK0, Source.RD1));
    assertThat(machine.commonMemory().read(5000)).isEqualTo(variable(5, 6));
    assertThat(machine.read(WK0)).isEqualTo(integer(8));
  }

  @Test
  void aPortsAddressWrapsAtTheValuesWidth() {
    machine.commonMemory().write(65535, 1);
    run(Op.move(Destination.AD1, Tag.RAW, 65535), Op.copy(WK0, Source.RD1));
    assertThat(machine.read(Target.AD1, 0)).isEqualTo(model == Model.WIDE ? 65536 : 0);
  }

  @Test
  void everyWriteToACellIsTrailedAndUndoClearsIt() {
    machine.write(Source.FT1, Word.of(3000, Tag.LIST, 4));
    machine.write(Source.FT2, variable(1, 1));
    run(
        Op.move(Destination.GS2, Tag.INT, 1),
        Op.move(Destination.GS1, Tag.INT, 2),
        Op.move(Destination.GS1, Tag.INT, 3),
        Op.copy(WK0, Source.GS1),
        Op.copy(WK1, Source.TP),
        Op.move(Destination.UNDO, Tag.RAW, 9));
    assertThat(machine.read(WK0)).isEqualTo(integer(3));
    assertThat(machine.read(WK1)).isEqualTo(3);
    assertThat(List.of(0, 1, 2)).map(machine.trail()::read).containsExactly(2, 3004, 3004);

    run(Op.copy(WK1, Source.GS1), Op.move(Destination.UNDO, Tag.RAW, 1), Op.copy(WK0, Source.GS1));
    assertThat(machine.read(WK0)).isZero();
    assertThat(machine.read(Source.TP)).isEqualTo(1);
    assertThat(machine.globalStack().read(2)).isEqualTo(integer(1));
  }

  @Test
  void processMemoryIsAddressedBelowEitherBase() {
    machine.write(Source.E, 2031);
    machine.write(Source.B, 2002);
    run(Op.move(Destination.PM, Tag.INT, 5).at(Base.E, 31), Op.copy(WK0, Source.PM).at(Base.B, 2));
    assertThat(machine.read(WK0)).isEqualTo(integer(5));
    assertThat(machine.processMemory().read(2000)).isEqualTo(integer(5));
  }

  @Test
  void theHardwareStackIsLastInFirstOut() {
    run(
        Op.move(Destination.HS, Tag.INT, 1),
        Op.move(Destination.HS, Tag.INT, 2),
        Op.copy(WK0, Source.HS));
    assertThat(machine.read(WK0)).isEqualTo(integer(2));
    assertThat(machine.hardwareStack().size()).isEqualTo(1);
    assertThat(machine.hardwareStack().read(0)).isEqualTo(integer(1));
  }

  @Test
  void theHostsWritesAreCutAndTrailed() {
    machine.globalStack().assign(7, Word.of(Tag.INT, -2));
    assertThat(machine.globalStack().read(7)).isEqualTo(integer(-2));
    assertThat(machine.globalStack().read(1L << 33)).isZero();
    machine.write(Source.TP, 0);
    assertThat(machine.globalStack().read(7)).isZero();
  }

  @Test
  void theHostCannotReachBeyondAMemory() {
    build(1 << 13);
    Snapshot before = machine.snapshot();
    assertThatThrownBy(() -> machine.commonMemory().write(128, 1))
        .hasMessage("the common memory is full (128 words)");
    assertThatThrownBy(() -> machine.commonMemory().read(-1)).isInstanceOf(FaultException.class);
    assertThatThrownBy(() -> machine.globalStack().assign(384, 1))
        .isInstanceOfSatisfying(
            FaultException.class,
            e -> assertThat(e.fault().kind()).isEqualTo(Fault.Kind.GLOBAL_STACK_FULL));
    assertThatThrownBy(() -> Op.load(machine, model.controlStoreWords(), Op.HALT))
        .hasMessage("the control store is full (" + model.controlStoreWords() + " words)");
    assertThat(machine.snapshot()).isEqualTo(before);
  }

  @Test
  void aSnapshotIgnoresHowFarArraysHaveGrown() {
    Snapshot before = machine.snapshot();
    machine.commonMemory().write(60000, 1);
    assertThat(machine.snapshot()).isNotEqualTo(before);
    machine.commonMemory().write(60000, 0);
    assertThat(machine.snapshot()).isEqualTo(before);
  }
}
