package pek.cli.io;

import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import pek.loader.Session;
import pek.loader.common.Outcome;
import pek.terms.source.Diagnostic;
import pek.terms.source.Severity;

/** What connects a command to its user: the standard streams, and Ctrl-C. */
public final class Terminal {
  private final InputStream in;
  private final TextInput text;
  private final NamedStream bytes;
  private final TextOutput out;
  private final TextOutput err;
  private final boolean inheritable;
  private final Progress progress;
  private volatile Session running;
  private volatile Runnable stop;

  public Terminal(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    inheritable = in == System.in && out instanceof FileOutputStream;
    text = new TextInput(in);
    progress = new Progress(err, null);
    bytes = new NamedStream("standard output", progress.around(out, Progress.OUT), false);
    this.out = new TextOutput(bytes);
    this.err =
        new TextOutput(
            new NamedStream("standard error", progress.around(err, Progress.ERR), false));
  }

  public InputStream in() {
    return in;
  }

  /** Standard input for a running program. */
  public TextInput reader() {
    return text;
  }

  /** Whether the streams may be a terminal's. Some versions of Java have a console regardless. */
  public boolean isInteractive() {
    return in == System.in && System.console() != null;
  }

  public TextOutput out() {
    return out;
  }

  public TextOutput err() {
    return err;
  }

  /** Standard output without a buffer, for a command that writes no text there. */
  public NamedStream bytes() {
    return bytes;
  }

  /** Writes a line to standard error, after all that was written to standard output. */
  public void note(String text) {
    out.tryFlush();
    if (err.tryFlush() == null) {
      try {
        // On a screen, the program's unfinished line would run into this one.
        err.line(out.endOnScreen() && System.console() != null ? "\n" + text : text);
      } catch (WriteException e) {
        return; // There is nowhere left to say so.
      }
      err.tryFlush();
    }
  }

  public void error(String message) {
    note(render(Severity.ERROR, message));
  }

  public void error(String place, String message) {
    note(place + ": " + render(Severity.ERROR, message));
  }

  /** Says why a run was cut short, and where. */
  public void stopped(Outcome.Stopped stopped) {
    error(stopped.message());
    if (!stopped.where().isEmpty()) {
      note(stopped.where());
    }
  }

  private static String render(Severity severity, String message) {
    return new Diagnostic(severity, null, message, List.of()).render();
  }

  public void warning(String message) {
    note(render(Severity.WARNING, message));
  }

  public void warnings(List<Diagnostic> warnings) {
    for (Diagnostic warning : warnings) {
      note(warning.render());
    }
  }

  /** Shows what has been written so far. Any thread may call it. */
  public void show() {
    out.tryFlush();
    err.tryFlush();
    Session session = running;
    if (session != null) {
      progress.update(nowMs(), session.machine().steps()); // A stale count does no harm.
    }
  }

  /** Starts or ends the display of the running session's progress. */
  public void countSteps(boolean on) {
    if (on && inheritable) {
      progress.start(nowMs());
    } else {
      progress.stop();
    }
  }

  private static long nowMs() {
    return System.nanoTime() / 1_000_000;
  }

  /** Names the session that Ctrl-C stops. */
  public void running(Session session) {
    running = session;
    stop = null;
  }

  /** Says how Ctrl-C stops work that is not a session's. */
  public void stopWith(Runnable stop) {
    this.stop = stop;
  }

  /** Whether the streams are this process's own, which a child can use directly. */
  public boolean isInheritable() {
    return inheritable;
  }

  /** Asks the work to stop, from any thread. Returns false if there is none. */
  public boolean interrupt() {
    Session session = running;
    if (session != null) {
      session.interrupt();
      text.close();
    }
    Runnable other = stop;
    if (other != null) {
      other.run();
    }
    return session != null || other != null;
  }
}
