package pek.loader;

import java.util.List;
import pek.assembler.pekcode.Notes;
import pek.emulator.FaultException;
import pek.loader.common.Outcome;
import pek.loader.host.Agenda;
import pek.loader.host.Environment;
import pek.loader.host.ErrorText;
import pek.loader.host.Host;
import pek.loader.memory.BadRequest;
import pek.loader.memory.Fit;
import pek.loader.memory.PrologError;
import pek.terms.Term;
import pek.terms.source.SourceException;

/** Runs the goals in the image that a machine starts with, each on empty stacks. */
final class Directives {
  private static final int FAILED = 1;
  private static final int RAISED = 3;

  private final Environment environment;
  private final Agenda agenda;
  private final Host host;
  private final Driver driver;

  Directives(Environment environment, Host host, Driver driver) {
    this.environment = environment;
    this.agenda = environment.loads().first();
    this.host = host;
    this.driver = driver;
  }

  /**
   * Finishes loading, and returns null if the user's goal can follow. As in other systems, a
   * directive that goes wrong is only a warning. But where the directives {@code alone} are the
   * run, they also decide its outcome.
   */
  Outcome run(boolean alone) {
    int status = 0;
    try {
      for (Agenda.Goal goal = agenda.next(alone); goal != null; goal = agenda.next(alone)) {
        Outcome outcome = call(goal.term(), goal.kind());
        if (outcome instanceof Outcome.Failure) {
          agenda.warnOfFailure();
          status = Math.max(status, goal.kind().equals(Notes.DIRECTIVE) ? 0 : FAILED);
        } else if (outcome instanceof Outcome.Stopped stopped) {
          if (stopped.reason() != Outcome.Reason.ERROR || alone && !agenda.hasGoals()) {
            String where = "  in " + goal.title() + " at " + goal.place() + "\n" + stopped.where();
            return new Outcome.Stopped(stopped.reason(), stopped.message(), where);
          }
          agenda.warn("ended with " + stopped.message());
          status = RAISED;
        } else if (outcome instanceof Outcome.Halted) {
          return outcome;
        }
      }
    } catch (PrologError e) {
      return cannotLoad(ErrorText.of(e.ball(null), environment.operators()));
    } catch (SourceException e) {
      return cannotLoad(e.diagnostics().get(0).message());
    } catch (BadRequest e) {
      return cannotLoad(e.getMessage());
    } catch (FaultException e) {
      return cannotLoad(Fit.explain(e.fault(), environment.options().model()));
    }
    return alone ? new Outcome.Halted(status) : null;
  }

  private static Outcome cannotLoad(String why) {
    return new Outcome.Stopped(Outcome.Reason.ERROR, "cannot load the program: " + why, "");
  }

  /** Runs a term to its first answer. {@code kind} is what a trace calls the host's turn. */
  Outcome call(Term goal, String kind) {
    driver.hostTurn("load");
    Outcome outcome = driver.boot();
    if (outcome != null) {
      return outcome;
    }
    host.expect(List.of());
    host.call(goal);
    driver.hostTurn(kind);
    return driver.run();
  }
}
