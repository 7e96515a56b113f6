package pek.assembler.pekcode;

/** Writes any text as one quoted token of microassembly. */
final class Quoting {
  private Quoting() {}

  static String quote(String text, char quote) {
    StringBuilder out = new StringBuilder().append(quote);
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c == quote || c == '\\') {
        out.append('\\').append((char) c);
      } else if (c < ' ' || c > '~' && !Character.isLetterOrDigit(c)) {
        out.append("\\u{").append(Integer.toHexString(c)).append('}');
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.append(quote).toString();
  }
}
