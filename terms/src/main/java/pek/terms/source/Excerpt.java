package pek.terms.source;

/** Draws the source line of a diagnostic with a caret under the place. */
final class Excerpt {
  /** Lines up to this many characters are shown whole; longer ones are cut to it. */
  private static final int WINDOW = 120;

  private static final int TAB_STOP = 8;
  private static final String ELLIPSIS = "...";

  private Excerpt() {}

  /** Appends two lines, each after a newline. */
  static void append(StringBuilder out, Span span) {
    String text = span.file().text();
    int lineStart = span.file().startOf(span.line());
    int lineEnd = span.file().endOf(span.line());
    int from = Math.max(lineStart, Math.min(span.start() - WINDOW / 2, lineEnd - WINDOW));
    int to = Math.min(lineEnd, from + WINDOW);
    if (from > lineStart && Character.isSupplementaryCodePoint(text.codePointAt(from - 1))) {
      from--;
    }

    String lead = from > lineStart ? ELLIPSIS : "";
    out.append('\n').append(lead);
    int cells = lead.length();
    int caret = cells;
    for (int i = from; i < to; i = text.offsetByCodePoints(i, 1)) {
      cells += draw(out, text.codePointAt(i), cells);
      if (i < span.start()) {
        caret = cells;
      }
    }
    out.append(to < lineEnd ? ELLIPSIS : "").append('\n').append(" ".repeat(caret)).append('^');
  }

  /** Appends a character at the given cell, and returns the number of cells that it takes. */
  private static int draw(StringBuilder out, int c, int cell) {
    if (c == '\t') {
      int width = TAB_STOP - cell % TAB_STOP;
      out.append(" ".repeat(width));
      return width;
    }
    int glyph = Glyphs.visible(c);
    out.appendCodePoint(glyph);
    return Glyphs.width(glyph);
  }
}
