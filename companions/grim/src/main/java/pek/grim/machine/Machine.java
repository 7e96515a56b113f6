package pek.grim.machine;

import java.util.ArrayList;
import java.util.List;
import pek.grim.count.Census;
import pek.grim.count.Cost;
import pek.grim.count.Fate;
import pek.grim.count.Meter;
import pek.grim.count.Tally;
import pek.grim.graph.CellMemory;
import pek.grim.program.Program;
import pek.grim.program.Site;
import pek.grim.reduction.GoalError;
import pek.terms.source.Span;

/** What the units of one run share: the program, the clock, the counters and the limits. */
final class Machine {
  /** Unwinds the job during which the run stops. */
  static final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Stop stop;

    Halt(Stop.Reason reason, String message, Span span) {
      super(message, null, false, false);
      stop = new Stop(reason, message, span);
    }
  }

  final Program program;
  final Configuration configuration;
  final Meter meter;
  final Scheduler scheduler;
  final Census census = new Census();

  /** Stands for the memory of whichever unit is at work, since no job leaves anything in it. */
  final CellMemory memory = new CellMemory();

  final List<Observer> observers = new ArrayList<>();
  final Tally<Step> steps = new Tally<>(Step.class);
  long inferences;
  private long totalSteps;
  private long processes;

  Machine(Program program, Configuration configuration) {
    this.program = program;
    this.configuration = configuration;
    meter = new Meter(configuration.costs());
    scheduler = new Scheduler(configuration, meter, observers);
  }

  long newProcess() {
    return ++processes;
  }

  /** Counts a step that is about to be taken, unless a limit forbids it. */
  void begin(Step step) {
    if (totalSteps >= configuration.maxSteps()) {
      throw new Halt(
          Stop.Reason.STEP_LIMIT,
          "stopped after " + totalSteps + " steps, the limit set by --max-steps",
          null);
    }
    if (census.bytes() > configuration.memoryBytes()) {
      throw new Halt(
          Stop.Reason.MEMORY_LIMIT,
          "stopped with " + census.nodes() + " nodes in the machine, the limit set by --memory",
          null);
    }
    totalSteps++;
    steps.add(step, 1);
  }

  /** Tells the observers of the step that has just ended; returns null if there are none. */
  Observer.Taken report(Step step, Activity at, Site site, boolean success) {
    if (observers.isEmpty()) {
      return null;
    }
    Observer.Taken taken =
        new Observer.Taken(
            totalSteps,
            scheduler.clock(),
            step,
            at.block,
            at.unit,
            at.process,
            site,
            success,
            memory,
            at.literals,
            at.continuation);
    observers.forEach(observer -> observer.step(taken));
    return taken;
  }

  /** Reports a step that has raised a Prolog error, and gives the halt to throw. */
  Halt raise(Step step, Activity at, Site site, GoalError error) {
    report(step, at, site, false);
    return new Halt(Stop.Reason.ERROR, "uncaught " + error.getMessage(), site.span());
  }

  /** Accounts for the garbage that a reduction has deleted. */
  void deleted(long cells) {
    meter.charge(Cost.DELETE, cells);
    census.free(Fate.GARBAGE, cells);
  }

  /** Ends the process in the memory. */
  void retire(Fate fate) {
    census.free(fate, memory.size());
    census.changeActive(-1);
  }

  /** Tells the process table behind a continuation, if any, of a change in its producers. */
  void notice(Continuation continuation, int change) {
    if (continuation != null && change != 0) {
      scheduler.send(Block.NETWORK1, new Message.Notice(continuation.entry(), change));
    }
  }
}
