package pek.traces;

import java.io.OutputStream;
import pek.loader.RunObserver;
import pek.loader.Session;

/**
 * Streams a run's steps. Give it to {@link Session#start}, call {@link #begin}, run the goal and
 * call {@link #end}.
 */
public interface Trace extends RunObserver {
  /**
   * Writes what comes before the steps.
   *
   * @param stream needs no buffer, and is left open
   * @param goal null for a run from the entry point
   */
  void begin(OutputStream stream, String goal);

  /** Writes what comes after them. The report is the whole run's. */
  void end(Report report);
}
