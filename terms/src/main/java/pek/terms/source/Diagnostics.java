package pek.terms.source;

import java.util.ArrayList;
import java.util.List;

/** Collects errors and warnings, so that a stage can go on and the user sees them all at once. */
public final class Diagnostics {
  private final List<Diagnostic> all = new ArrayList<>();
  private boolean hasErrors;

  /** Starts with nothing reported. */
  public Diagnostics() {}

  /** Reports an error; the span may be null. */
  public void error(Span span, String message) {
    error(span, message, List.of());
  }

  /** Reports an error with the other places that explain it. */
  public void error(Span span, String message, List<Note> notes) {
    add(new Diagnostic(Severity.ERROR, span, message, notes));
  }

  /** Reports a warning; the span may be null. */
  public void warning(Span span, String message) {
    add(new Diagnostic(Severity.WARNING, span, message, List.of()));
  }

  /** Reports a ready-made diagnostic, such as one from a {@link SourceException}. */
  public void add(Diagnostic diagnostic) {
    all.add(diagnostic);
    hasErrors |= diagnostic.severity() == Severity.ERROR;
  }

  /** Whether anything worse than a warning has been reported. */
  public boolean hasErrors() {
    return hasErrors;
  }

  /** Everything reported so far, in the order of reporting. */
  public List<Diagnostic> all() {
    return List.copyOf(all);
  }

  /** Ends a stage: after any error, throws a {@link SourceException} that holds {@link #all}. */
  public void throwIfErrors() {
    if (hasErrors) {
      throw new SourceException(all);
    }
  }
}
