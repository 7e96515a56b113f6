package pek.cli;

import java.util.concurrent.locks.LockSupport;
import pek.cli.io.Status;
import pek.cli.io.Terminal;

/**
 * Turns Ctrl-C and SIGTERM, which shut the JVM down, into an interrupt of the running goal, and
 * holds the shutdown until the command has written its last records.
 */
final class SignalHook extends Thread {
  /** A goal stops within milliseconds, unless it is blocked on a full pipe. */
  private static final long PATIENCE_MS = 5000;

  private static final long LAST_WORDS_NS = 200_000_000;

  private final Job job;
  private final Terminal terminal;

  SignalHook(Job job, Terminal terminal) {
    super("pek-signal");
    this.job = job;
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (job.isDone()) {
      return;
    }
    if (terminal.interrupt() && job.await(PATIENCE_MS)) {
      Runtime.getRuntime().halt(job.status());
    }
    job.abandon();
    // The message may block as the command did, so the exit does not wait long for it.
    Thread hook = this;
    new Thread(
            () -> {
              terminal.error("interrupted");
              LockSupport.unpark(hook);
            })
        .start();
    LockSupport.parkNanos(LAST_WORDS_NS);
    Runtime.getRuntime().halt(Status.STOPPED);
  }
}
