package pek.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import org.junit.jupiter.api.Test;
import pek.microcode.Model;

/** The fast engine equals the step engine at every stop, on random microprograms. */
class EngineEquivalenceTest {
  private static final int STOPS = 120;

  private final Set<Object> seen = new HashSet<>();
  private long steps;
  private long interpreted;

  @Property(tries = 40, seed = "1984", shrinking = ShrinkingMode.OFF)
  void translatingEverythingAtOnce(@ForAll Model model, @ForAll long seed) {
    compare(model, seed, FastEngine.AT_ONCE);
  }

  @Property(tries = 120, seed = "1985", shrinking = ShrinkingMode.OFF)
  void translatingBySurvey(@ForAll Model model, @ForAll long seed) {
    compare(model, seed, 8);
  }

  /** One pass is a poor survey, so regions are often left and chosen anew. */
  @Property(tries = 40, seed = "1986", shrinking = ShrinkingMode.OFF)
  void translatingByAGlance(@ForAll Model model, @ForAll long seed) {
    compare(model, seed, 1);
  }

  @AfterProperty
  void theProgramsDidEverythingAndMostlyRanTranslated() {
    assertThat(interpreted).isLessThan(steps / 2);
    assertThat(seen)
        .contains((Object[]) Stop.values())
        .containsAll(EnumSet.complementOf(EnumSet.of(Fault.Kind.CONTROL_STORE_FULL)))
        .contains("growth", "undo pending", "prefetch pending", "coprocessor");
  }

  private void compare(Model model, long seed, int threshold) {
    RandomProgram expected = new RandomProgram(model, seed);
    RandomProgram actual = new RandomProgram(model, seed);
    Engine step = Engine.of(EngineKind.STEP, expected.machine);
    CountingEngine interpreter = new CountingEngine(actual.machine);
    Engine fast = new FastEngine(interpreter, threshold);
    for (int run = 0; run < STOPS; run++) {
      long before = expected.machine.steps();
      Stop stop = step.run(expected.slice());
      assertThat(fast.run(actual.slice())).as("run %d", run).isEqualTo(stop);
      // A snapshot settles the counters, so some runs go without: patches must settle them too.
      if (run % 4 != 0) {
        assertThat(actual.machine.snapshot())
            .as("run %d", run)
            .isEqualTo(expected.machine.snapshot());
        for (Target target : EnumSet.range(Target.COMMON_MEMORY, Target.COPROCESSOR_STACK)) {
          assertThat(actual.machine.highWater(target))
              .as("%s in run %d", target, run)
              .isEqualTo(expected.machine.highWater(target));
        }
      }
      steps += expected.machine.steps() - before;
      note(stop, actual.machine);
      expected.meddle(stop);
      actual.meddle(stop);
    }
    interpreted += interpreter.steps;
  }

  private void note(Stop stop, Machine machine) {
    seen.add(stop);
    seen.add(stop == Stop.FAULT ? machine.fault().kind() : "");
    seen.add(machine.globalStack.words.length > 1024 ? "growth" : "");
    Usage usage = machine.coprocessorUsage();
    seen.add(usage != null && usage.count("words") > 0 ? "coprocessor" : "");
    seen.add(machine.clock.undoNs > 0 ? "undo pending" : "");
    seen.add(machine.clock.busyPorts > 0 ? "prefetch pending" : "");
  }

  @Test
  void machinesInParallelThreadsShareNothing() throws InterruptedException, ExecutionException {
    ExecutorService threads = Executors.newFixedThreadPool(2);
    try {
      Future<Snapshot> first = threads.submit(() -> finalState(1, true));
      Future<Snapshot> second = threads.submit(() -> finalState(2, true));
      assertThat(first.get()).isEqualTo(finalState(1, false));
      assertThat(second.get()).isEqualTo(finalState(2, false)).isNotEqualTo(first.get());
    } finally {
      threads.shutdown();
    }
  }

  private static Snapshot finalState(long seed, boolean fast) {
    RandomProgram program = new RandomProgram(Model.WIDE, seed);
    StepEngine step = new StepEngine(program.machine);
    Engine engine = fast ? new FastEngine(step, 8) : step;
    for (int run = 0; run < 4 * STOPS; run++) {
      program.meddle(engine.run(program.slice()));
    }
    return program.machine.snapshot();
  }
}
