package pek.microcode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingTest {
  /** The first four are the paper's: a move takes 120 ns by the bypass and 160 through the ALU. */
  @ParameterizedTest
  @CsvSource({
    "r=ARG1 y=R destination=FT1, 120",
    "r=RD1 y=R destination=GS1, 120",
    "r=ARG1 alu=PASS_R register=WK1, 160",
    "r=GT s=IMM alu=ADD register=GT, 160",
    "sequence=NEXT, 120",
    "sequence=GOTO, 160",
    "sequence=MATCH, 160",
    "r=PM y=R destination=E, 120",
    "r=PM y=R destination=HS, 160",
    "r=GS1 s=GT alu=ADD y=ALU destination=PM, 200",
    "r=GT s=GT alu=MULSTEP register=GT, 200"
  })
  void theShortestCycleIsTheLongestPathRoundedUp(String settings, int ns) {
    assertThat(Timing.shortestCycleNs(Words.of(settings))).isEqualTo(ns);
  }

  @Test
  void theCycleFieldSpansThePublishedRange() {
    assertThat(IntStream.range(0, 8).map(code -> Microword.NOP.with(Field.CYCLE, code).cycleNs()))
        .containsExactly(120, 160, 200, 240, 280, 320, 360, 400);
  }

  @ParameterizedTest
  @CsvSource({
    "r=PM y=R destination=E, false",
    "r=RD1 alu=PASS_R register=GT, false",
    "s=GS2, true",
    "r=TP, true",
    "r=GT y=R destination=FT1, true",
    "r=GT y=R destination=UNDO, true",
    "sequence=GOTO_JR, true"
  })
  void onlySomeStepsWaitForUndo(String settings, boolean waits) {
    assertThat(Timing.waitsForUndo(Words.of(settings))).isEqualTo(waits);
  }
}
