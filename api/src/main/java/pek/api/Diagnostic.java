package pek.api;

import java.util.List;
import java.util.Optional;
import pek.terms.source.Severity;
import pek.terms.source.Span;

/** An error or a warning about a source, an image or a goal. */
public final class Diagnostic {
  private final pek.terms.source.Diagnostic inner;

  private Diagnostic(pek.terms.source.Diagnostic inner) {
    this.inner = inner;
  }

  static List<Diagnostic> of(List<pek.terms.source.Diagnostic> all) {
    return all.stream().map(Diagnostic::new).toList();
  }

  /** False for a warning. */
  public boolean isError() {
    return inner.severity() == Severity.ERROR;
  }

  /** What is wrong, without the place. */
  public String message() {
    return inner.message();
  }

  /** The source's name, if the fault has a place in one. */
  public Optional<String> file() {
    return span().map(span -> span.file().name());
  }

  /** From 1; 0 if there is no place. */
  public int line() {
    return span().map(Span::line).orElse(0);
  }

  /** From 1; 0 if there is no place. */
  public int column() {
    return span().map(Span::column).orElse(0);
  }

  private Optional<Span> span() {
    return Optional.ofNullable(inner.span());
  }

  /** As the command line prints it: the place, the message, the source line and a caret. */
  @Override
  public String toString() {
    return inner.render();
  }
}
