package pek.traces.report;

import pek.loader.common.Outcome;

/**
 * How a run ended.
 *
 * @param message why it was cut short; null if it was not
 */
public record Ending(Kind kind, String message) {
  /** The ending of a run whose last outcome this is, and which may have had an answer. */
  public static Ending of(Outcome last, boolean answered) {
    if (last instanceof Outcome.Stopped stopped) {
      return of(stopped);
    } else if (last instanceof Outcome.Halted) {
      return new Ending(Kind.HALT, null);
    }
    return new Ending(answered ? Kind.SUCCESS : Kind.FAILURE, null);
  }

  /** The ending of a run that was cut short. */
  private static Ending of(Outcome.Stopped stopped) {
    Kind kind =
        switch (stopped.reason()) {
          case ERROR -> Kind.ERROR;
          case FAULT -> Kind.FAULT;
          case STEP_LIMIT -> Kind.STEP_LIMIT;
          case INTERRUPTED -> Kind.INTERRUPTED;
        };
    return new Ending(kind, stopped.message());
  }

  /** The ways to end. */
  public enum Kind {
    SUCCESS("success"),
    FAILURE("failure"),
    HALT("halt"),
    ERROR("error"),
    FAULT("fault"),
    STEP_LIMIT("stepLimit"),
    INTERRUPTED("interrupted");

    private final String key;

    Kind(String key) {
      this.key = key;
    }

    /** The name in JSON and CSV. */
    public String key() {
      return key;
    }
  }
}
