package pek.grim.machine;

import java.util.List;
import pek.terms.source.Diagnostic;
import pek.terms.source.Severity;
import pek.terms.source.Span;

/**
 * Why a search was cut short.
 *
 * @param span the literal that raised an error; otherwise null
 */
public record Stop(Reason reason, String message, Span span) {
  /** What can cut a search short. */
  public enum Reason {
    ERROR,
    STEP_LIMIT,
    MEMORY_LIMIT,
    INTERRUPTED
  }

  /** The stop as an error to show. */
  public Diagnostic diagnostic() {
    return new Diagnostic(Severity.ERROR, span, message, List.of());
  }
}
