package pek.cli.reproduce;

import java.io.Writer;
import java.util.List;
import java.util.Set;
import pek.cli.io.Bundled;
import pek.emulator.Step;
import pek.loader.RunObserver;
import pek.loader.Session;
import pek.loader.Toolchain;
import pek.loader.common.Options;
import pek.loader.common.Outcome;
import pek.microcode.Image;
import pek.microcode.Origin;
import pek.traces.Statistics;
import pek.traces.Tally;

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
    Image image = new Toolchain(options).build(List.of(Bundled.file(program)));
    int words = 0;
    int tableWords = 0;
    for (Origin origin : image.origins()) {
      if (belongs(origin, predicates)) {
        tableWords += origin.table() ? 1 : 0;
        words += origin.table() ? 0 : 1;
      }
    }
    Session session = new Session(image, options, Writer.nullWriter());
    Window window = new Window(session);
    session.start(goal, window);
    Outcome outcome = session.next();
    if (!(outcome instanceof Outcome.Answer) || !window.closed) {
      throw new IllegalStateException(program + " ends with " + outcome);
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
