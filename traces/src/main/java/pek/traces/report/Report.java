package pek.traces.report;

import pek.loader.Session;
import pek.traces.text.Figures;

/**
 * What there is to say about a run.
 *
 * @param goal as the user wrote it; null for a run from the entry point
 * @param ending null if a trace stops before its end record
 * @param part null if the statistics cover the whole run
 * @param highWater null if they do not, or if a trace has no marks
 */
public record Report(
    String goal,
    Statistics statistics,
    Ending ending,
    Part part,
    Profile profile,
    HighWater highWater) {

  /** The report of a whole run, from the machine's counters. */
  public static Report of(Session session, String goal, Ending ending) {
    return new Report(
        goal, Statistics.of(session), ending, null, Profile.of(session), HighWater.of(session));
  }

  /**
   * The steps that a windowed or truncated trace holds.
   *
   * @param from the first step's number; 0 if there is no step
   * @param to the last step's number; 0 if there is no step
   * @param runSteps the steps of the whole run, or -1 if the trace is truncated
   */
  public record Part(long from, long to, long runSteps) {
    /** Whether the trace stops before its end record. */
    public boolean truncated() {
      return runSteps < 0;
    }

    /** What the figures cover, for a reader. */
    public String describe() {
      String steps =
          from == 0 ? "no steps" : "steps " + Figures.grouped(from) + " to " + Figures.grouped(to);
      return truncated()
          ? steps + " of a truncated trace"
          : steps + " of a run of " + Figures.grouped(runSteps);
    }
  }
}
