package pek.terms.source;

import java.util.List;

/**
 * A message about the user's input.
 *
 * @param span null when the problem has no place in a file
 */
public record Diagnostic(Severity severity, Span span, String message, List<Note> notes) {
  public Diagnostic {
    notes = List.copyOf(notes);
  }

  /**
   * Gives {@code file:line:column: error: message}, the source line and a caret, then the same for
   * each note. There is no final newline, and the text is safe to send to a terminal.
   */
  public String render() {
    StringBuilder out = new StringBuilder();
    render(out, span, severity == Severity.ERROR ? "error" : "warning", message);
    for (Note note : notes) {
      render(out.append('\n'), note.span(), "note", note.message());
    }
    return out.toString();
  }

  private static void render(StringBuilder out, Span span, String label, String message) {
    if (span != null) {
      out.append(Glyphs.visible(span.toString())).append(": ");
    }
    out.append(label).append(": ").append(Glyphs.visible(message));
    if (span != null) {
      Excerpt.append(out, span);
    }
  }

  @Override
  public String toString() {
    return render();
  }
}
