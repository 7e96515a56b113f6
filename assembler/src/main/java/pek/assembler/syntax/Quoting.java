package pek.assembler.syntax;

import java.util.Locale;

/** Writes any text so that the assembler reads it back unchanged. */
public final class Quoting {
  private Quoting() {}

  /** The text between two of the quote: {@code '} for an atom, {@code "} or a back quote. */
  public static String quote(String text, char quote) {
    String mark = String.valueOf(quote);
    return mark + visible(text.replace("\\", "\\\\").replace(mark, "\\" + mark)) + mark;
  }

  /** The text with escapes for what would break a line or command a terminal. */
  public static String visible(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (c == '\n' || c == '\t') {
        out.append(c == '\n' ? "\\n" : "\\t");
      } else if (isInvisible(c)) {
        out.append("\\u{").append(Integer.toHexString(c).toUpperCase(Locale.ROOT)).append('}');
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }

  private static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }
}
