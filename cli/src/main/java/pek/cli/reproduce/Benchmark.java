package pek.cli.reproduce;

import java.util.Set;
import pek.cli.io.Bundled;
import pek.emulator.Step;
import pek.loader.RunObserver;
import pek.loader.Session;
import pek.loader.common.Options;
import pek.microcode.Origin;
import pek.traces.report.Statistics;
import pek.traces.report.Tally;

/**
 * A program measured as the PEK paper measures it.
 *
 * @param words those of the predicates' PEK instructions and of {@code backtrack}, without tables
 * @param tableWords those of the predicates' jump tables
 * @param window the steps from the one that calls the goal's predicate to the one that returns
 */
record Benchmark(int words, int tableWords, Statistics window) {
  /** Runs a goal on a bundled program. {@code predicates} are those that it uses, as name/arity. */
  static Benchmark measure(String program, Set<String> predicates, String goal, Options options) {
    Trial trial = Trial.of(options, Bundled.file(program));
    int words = 0;
    int tableWords = 0;
    for (Origin origin : trial.image().origins()) {
      if (belongs(origin, predicates)) {
        tableWords += origin.table() ? 1 : 0;
        words += origin.table() ? 0 : 1;
      }
    }
    Window window = new Window(trial.session());
    trial.run(goal, window);
    if (!window.closed) {
      throw new IllegalStateException(goal + " never returned from its predicate");
    }
    return new Benchmark(words, tableWords, window.tally.statistics(options.model(), 0));
  }

  private static boolean belongs(Origin origin, Set<String> predicates) {
    return origin.clause() != null
        ? predicates.contains(origin.clause().text())
        : origin.instruction() != null && origin.instruction().text().equals("backtrack");
  }

  /** Counts from the goal's first inference to the jump back into the runtime. */
  private static final class Window implements RunObserver {
    private final Session session;
    private final int exit;
    private final Tally tally = new Tally();
    private boolean opened;
    private boolean closed;

    Window(Session session) {
      this.session = session;
      exit = session.image().symbols().get("goal_succeeded").address();
    }

    @Override
    public void step(Step step) {
      Origin origin = session.image().origin(step.address());
      opened |= origin.inference();
      if (opened && !closed) {
        tally.add(step.word().units(), origin.unification(), origin.inference(), 1);
        tally.addTime(step.ns(), step.waitNs());
        closed = step.next() == exit;
      }
    }
  }
}
