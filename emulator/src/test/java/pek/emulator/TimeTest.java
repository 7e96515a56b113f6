package pek.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static pek.microcode.Source.ARG1;
import static pek.microcode.Source.WK0;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import pek.microcode.Condition;
import pek.microcode.Destination;
import pek.microcode.Field;
import pek.microcode.Model;
import pek.microcode.Sequence;
import pek.microcode.Source;
import pek.microcode.YSelect;

@ParameterizedClass
@MethodSource("rigs")
class TimeTest extends Rig {
  private static final Op LOAD = Op.move(Destination.AD1, ARG1);
  private static final Op READ = Op.copy(WK0, Source.RD1);
  private static final Op UNDO = Op.move(Destination.UNDO, ARG1);

  TimeTest(Model model, EngineKind kind) {
    super(model, kind);
  }

  private long waitOf(Op... ops) {
    run(ops);
    return machine.waitNs();
  }

  private long waitWithTrail(int entries, Op... ops) {
    for (int cell = 0; cell < entries; cell++) {
      machine.globalStack().assign(cell, integer(1));
    }
    return waitOf(ops);
  }

  @Test
  void onlyAReadInTheVeryNextStepWaitsForThePrefetch() {
    assertThat(waitOf(LOAD, READ, READ)).isEqualTo(240);
    assertThat(waitOf(Op.move(Destination.WR1, ARG1), READ)).isEqualTo(120);
    assertThat(waitOf(LOAD, Op.NOP, READ)).isZero();
    assertThat(waitOf(LOAD, Op.copy(WK0, Source.RD2))).isZero();
    assertThat(waitOf(READ, LOAD, Op.move(Destination.WR1, ARG1))).isZero();
  }

  @Test
  void aPrefetchOutlastsAStop() {
    start(LOAD.then(Sequence.HOST), READ);
    engine.run(1000);
    assertThat(machine.waitNs()).isEqualTo(120);
  }

  @Test
  void undoRunsBesideStepsThatDoNotNeedIt() {
    assertThat(waitWithTrail(10, UNDO)).isEqualTo(800);
    assertThat(waitWithTrail(10, UNDO, Op.NOP, Op.NOP)).isEqualTo(560);
    assertThat(waitWithTrail(1, UNDO, Op.NOP)).isZero();
    assertThat(waitWithTrail(10, UNDO, Op.move(Destination.FT1, ARG1), Op.NOP)).isEqualTo(800);
    assertThat(waitWithTrail(10, UNDO, Op.copy(WK0, Source.TP), Op.NOP)).isEqualTo(800);
    assertThat(waitWithTrail(10, UNDO, Op.NOP.jump(0).when(Condition.ZERO))).isEqualTo(800);
  }

  @Test
  void undoRunsBesideAPrefetchWait() {
    int cycles = LOAD.word().cycleNs() + READ.word().cycleNs();
    assertThat(waitWithTrail(10, UNDO, LOAD, READ)).isEqualTo(800 - cycles);
  }

  @Test
  void aStepThatNeedsBothWaitsForTheLonger() {
    Op undoAndRead = READ.with(Field.S, ARG1).y(YSelect.S, Destination.UNDO);
    assertThat(waitWithTrail(1, undoAndRead, READ.jump(2))).isEqualTo(120);
    assertThat(waitWithTrail(3, undoAndRead, READ.jump(2))).isEqualTo(240);
  }

  @Test
  void timeIsCyclesAndWaits() {
    run(LOAD, READ, Op.NOP);
    assertThat(machine.steps()).isEqualTo(4);
    assertThat(machine.timeNs()).isEqualTo(120 + 120 + 160 + 120 + 120);
    machine.resetCounters();
    assertThat(List.of(machine.steps(), machine.timeNs(), machine.waitNs())).containsOnly(0L);
    assertThat(machine.counts()).isEmpty();
  }

  @Test
  void countsKeepTheWordThatWasExecuted() {
    Op first = Op.NOP.jump(0);
    Op second = LOAD.jump(0);
    for (Op op : List.of(first, second, first)) {
      Op.load(machine, 0, op);
      engine.run(500);
    }
    assertThat(machine.counts())
        .containsExactlyInAnyOrder(
            new Count(0, first.word(), 1000), new Count(0, second.word(), 500));
  }
}
