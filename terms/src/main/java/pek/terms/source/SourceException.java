package pek.terms.source;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;

/** The user's input cannot be used. The message is ready to print as it is. */
public final class SourceException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** More than this means that the file is in another language, and the rest would be noise. */
  private static final int MOST_RENDERED = 200;

  private final transient List<Diagnostic> diagnostics;

  /** Carries what a stage has reported. */
  public SourceException(List<Diagnostic> diagnostics) {
    super(render(diagnostics));
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Carries one error; the span may be null. */
  public SourceException(Span span, String message) {
    this(List.of(new Diagnostic(Severity.ERROR, span, message, List.of())));
  }

  /** Says in plain words why a file of any kind could not be read. */
  public static SourceException unreadable(String name, IOException e) {
    String reason = e instanceof FileSystemException f ? f.getReason() : e.getMessage();
    if (e instanceof NoSuchFileException) {
      reason = "no such file";
    } else if (e instanceof AccessDeniedException) {
      reason = "permission denied";
    }
    return unreadable(name, reason);
  }

  static SourceException unreadable(String name, String reason) {
    return new SourceException(null, "cannot read " + name + ": " + reason);
  }

  /** The errors and the warnings that came with them. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  private static String render(List<Diagnostic> diagnostics) {
    StringBuilder out = new StringBuilder();
    int[] seen = new int[Severity.values().length];
    int hidden = 0;
    for (Diagnostic diagnostic : diagnostics) {
      // Counted by severity, so that a flood of warnings cannot hide an error.
      if (++seen[diagnostic.severity().ordinal()] > MOST_RENDERED) {
        hidden++;
      } else {
        out.append(out.isEmpty() ? "" : "\n").append(diagnostic.render());
      }
    }
    return hidden == 0 ? out.toString() : out + "\n... and at least " + hidden + " more";
  }
}
