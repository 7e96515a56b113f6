package pek.traces;

import java.io.OutputStream;
import pek.loader.Session;
import pek.traces.report.Report;

/**
 * Streams a run's steps. Give it to {@link Session#start}, call {@link #begin}, run the goal and
 * call {@link #end}.
 */
public abstract class Trace extends WindowObserver {
  Trace(long from, long to) {
    super(from, to);
  }

  /**
   * Writes what comes before the steps.
   *
   * @param stream needs no buffer, and is left open
   * @param goal null for a run from the entry point
   */
  public abstract void begin(OutputStream stream, String goal);

  /** Writes what comes after them. The report is the whole run's. */
  public abstract void end(Report report);
}
