package pek.cli;

import java.util.List;
import pek.cli.args.UsageException;
import pek.cli.commands.Commands;
import pek.cli.io.Outputs;
import pek.cli.io.OverwriteException;
import pek.cli.io.PlacedException;
import pek.cli.io.Status;
import pek.cli.io.Terminal;
import pek.cli.io.Unexpected;
import pek.cli.io.WriteException;
import pek.loader.Session;
import pek.terms.source.SourceException;

/** One command line, on a thread of its own. Whatever goes wrong becomes a message and a status. */
final class Job implements Runnable {
  /** The longest that output stays in its buffer: too short to notice. */
  private static final long SHOW_MS = 30;

  private final List<String> args;
  private final Terminal terminal;
  private final Outputs outputs;
  private final Thread thread = new Thread(null, this, "pek", Session.STACK_BYTES);
  private volatile int status = Status.SUCCESS;
  private volatile boolean done;

  Job(String[] args, Terminal terminal) {
    this.args = List.of(args);
    this.terminal = terminal;
    outputs = new Outputs(terminal);
  }

  /** Runs the command. The calling thread has nothing else to do, so it keeps the output moving. */
  int execute() {
    try {
      thread.start();
    } catch (OutOfMemoryError e) {
      run(); // The system refuses so large a stack, and most programs never need it.
    }
    while (!await(SHOW_MS)) {
      terminal.show();
    }
    return status;
  }

  /** Waits for the command to end, and tells whether it has. An interrupt acts as Ctrl-C. */
  boolean await(long ms) {
    try {
      thread.join(ms);
    } catch (InterruptedException e) {
      terminal.interrupt();
    }
    return done;
  }

  boolean isDone() {
    return done;
  }

  int status() {
    return status;
  }

  /** Removes unfinished files, when the process must end before the command does. */
  void abandon() {
    outputs.discard();
  }

  @Override
  public void run() {
    try {
      status = Commands.execute(args, terminal, outputs);
      terminal.out().flush();
    } catch (RuntimeException | Error e) {
      terminal.running(null);
      int before = status;
      status = Status.STOPPED; // Explaining may itself run out of memory.
      status = explain(e, before);
    } finally {
      outputs.discard();
      terminal.show();
      done = true;
    }
  }

  private int explain(Throwable e, int statusSoFar) {
    if (e instanceof UsageException) {
      terminal.error(e.getMessage());
      terminal.note("Try '" + Commands.helpFor(args) + "'.");
      return Status.REFUSED;
    }
    if (e instanceof SourceException) {
      terminal.note(e.getMessage());
      return Status.REFUSED;
    }
    if (e instanceof OverwriteException) {
      terminal.error(e.getMessage());
      return Status.REFUSED;
    }
    if (e instanceof PlacedException placed) {
      terminal.error(placed.place(), placed.getMessage());
      return Status.REFUSED;
    }
    if (e instanceof WriteException write && write.isClosedPipe()) {
      return statusSoFar;
    }
    terminal.error(Unexpected.describe(e));
    return Status.STOPPED;
  }
}
