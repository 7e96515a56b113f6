package pek.grim.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pek.grim.count.Cost;
import pek.grim.count.Costs;
import pek.grim.program.Program;
import pek.terms.source.SourceFile;

/** Time, counters and limits. */
class MachineTest {
  private static final String NATURALS = "nat(0). nat(s(X)) :- nat(X).";

  private static Statistics queens(Configuration machine) {
    return Runs.run(Runs.example("queens.pl", "queens(6, Q)"), machine).statistics();
  }

  private static Costs costs(String text) {
    return Costs.STANDARD.with(SourceFile.of("costs", text));
  }

  @Test
  void theClocksOfOneUnificationAddUpFromTheCostTable() {
    Statistics run = Runs.run(Runs.program("p(a).", "p(X)"), Configuration.of(1)).statistics();
    int gdp = 2 + 2 * 2; // load and divide p and X
    int mu = 4 + 2; // look up, and copy
    int up = 2 + 2 + 2 * 2 + 2 + 2; // load, fetch, compare twice, replace, delete both p
    int networks = 3 * (2 + 2);
    int gdpAgain = 2; // load X and a
    assertThat(run.clocks())
        .isEqualTo(gdp + mu + up + networks + gdpAgain)
        .isEqualTo(run.criticalPath());
    assertThat(run.blocks().get(Block.UP).busy()).containsExactly((long) up);
    assertThat(run.traffic()).isEqualTo(6);
    assertThat(run.population().totalMade()).isEqualTo(4);
  }

  @Test
  void aQueueHoldsWhatItsUnitsCannotTakeYet() {
    Configuration machine = Configuration.of(1).withCosts(costs("fetch = 1000"));
    Program program = Runs.program("p(a). p(b). p(c).", "p(X)");
    Statistics.QueueDepth one =
        Runs.run(program, machine).statistics().blocks().get(Block.UP).queues().get(0);
    assertThat(one.peak()).isEqualTo(2);
    assertThat(one.mean()).isBetween(0.98, 1.0);
    assertThat(
            Runs.run(program, machine.withUnits(1, 3, 1, 1))
                .statistics()
                .blocks()
                .get(Block.UP)
                .queues())
        .containsExactly(new Statistics.QueueDepth(0, 0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void sixteenUnitsTakeAtMostAQuarterOfTheClocksOfOne(boolean streams) {
    Statistics one = queens(Configuration.of(1).withStreams(streams));
    Statistics sixteen = queens(Configuration.of(16).withStreams(streams));
    assertThat(sixteen.solutions()).isEqualTo(4);
    assertThat(sixteen.steps()).isEqualTo(one.steps());
    assertThat(sixteen.clocks()).isBetween(sixteen.criticalPath(), one.clocks() / 4);
  }

  @Test
  void streamsSendFewerCells() {
    assertThat(queens(Runs.MACHINE).traffic())
        .isLessThan(queens(Runs.MACHINE.withStreams(false)).traffic());
  }

  @Test
  void aRunIsTheSameEveryTime() {
    assertThat(queens(Runs.MACHINE)).isEqualTo(queens(Runs.MACHINE));
  }

  @Test
  void eightQueensHasAllItsSolutions() {
    assertThat(Runs.run(Runs.example("queens.pl", "queens(8, Q)"), Runs.MACHINE).answers())
        .hasSize(92)
        .doesNotHaveDuplicates();
  }

  @Test
  void everyCostCounts() {
    long standard = queens(Configuration.of(1)).criticalPath();
    for (Cost cost : Cost.values()) {
      Configuration dearer = Configuration.of(1).withCosts(costs(cost.key() + " = 50"));
      assertThat(queens(dearer).criticalPath()).as(cost.key()).isGreaterThan(standard);
    }
  }

  /** Whatever the timing, no notice may arrive so late that an entry in use is collected. */
  @Test
  void processTablesEndEmptyUnderAnyTiming() {
    Random random = new Random(1985);
    Program program = Runs.example("permutations.pl", "perm([a,b,c], P), perm(P, [_,b,_])");
    for (int i = 0; i < 60; i++) {
      StringBuilder text = new StringBuilder();
      for (Cost cost : Cost.values()) {
        text.append(
            cost.key() + "=" + (i == 0 ? 0 : random.nextInt(3) * random.nextInt(20)) + "\n");
      }
      int[] n = random.ints(4, 1, 7).toArray();
      Configuration machine =
          Runs.MACHINE.withUnits(n[0], n[1], n[2], n[3]).withCosts(costs(text.toString()));
      assertThat(Runs.run(program, machine, new Auditor()).answers()).hasSize(6 * 2);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anEndlessSearchStopsAtEitherLimitWithWhatItFound(boolean streams) {
    Configuration machine = Runs.MACHINE.withStreams(streams);
    Program program = Runs.program(NATURALS, "nat(X)");
    Runs.Result steps = Runs.run(program, machine.withLimits(200, 1L << 30));
    assertThat(steps.statistics().totalSteps()).isEqualTo(200);
    assertThat(steps.statistics().stop().reason()).isEqualTo(Stop.Reason.STEP_LIMIT);
    assertThat(steps.answers()).startsWith("X = 0", "X = s(0)", "X = s(s(0))");
    Runs.Result memory = Runs.run(program, machine.withLimits(Long.MAX_VALUE, 20_000));
    assertThat(memory.statistics().stop().reason()).isEqualTo(Stop.Reason.MEMORY_LIMIT);
    assertThat(memory.answers()).startsWith("X = 0", "X = s(0)");
  }

  @Test
  void aSearchThatJustFitsItsStepsIsComplete() {
    long steps = queens(Runs.MACHINE).totalSteps();
    assertThat(queens(Runs.MACHINE.withLimits(steps, 1L << 30)).stop()).isNull();
  }

  @Test
  void aLoopInTheLastLiteralTakesNoMemory() {
    Program program = Runs.program("n(0). n(N) :- N > 0, q, M is N - 1, n(M). q.", "n(5000)");
    assertThat(Runs.run(program, Runs.MACHINE.withLimits(Long.MAX_VALUE, 10_000)).text())
        .isEqualTo("true");
  }

  @Test
  void anInterruptEndsTheRun() {
    Simulation simulation = new Simulation(Runs.program(NATURALS, "nat(X)"), Runs.MACHINE);
    Statistics run = simulation.run(solution -> simulation.interrupt());
    assertThat(run.stop().reason()).isEqualTo(Stop.Reason.INTERRUPTED);
    assertThat(run.solutions()).isEqualTo(1);
  }

  @Test
  void costsAreReadBackAndMistakesHaveTheirPlace() {
    assertThat(costs(costs("copy=7 # dear").text()).of(Cost.COPY)).isEqualTo(7);
    assertThatThrownBy(() -> costs("copy = -1\n coppy = 1\ncopy"))
        .hasMessageContainingAll(
            "costs:1:8: error: a cost is a whole number",
            "costs:2:2: error: there is no such cost",
            "costs:3:1: error: expected a cost");
  }
}
