package pek.terms.source;

/** How characters look on a terminal. */
final class Glyphs {
  private static final int REPLACEMENT = 0xFFFD;
  private static final int CONTROL_PICTURES = 0x2400;

  /** First and last code point of each block that takes two cells. */
  private static final int[][] WIDE = {
    {0x1100, 0x115F}, // Hangul initials
    {0x2E80, 0x303E}, // radicals, CJK punctuation
    {0x3041, 0xA4CF}, // kana, ideographs, Yi
    {0xAC00, 0xD7A3}, // Hangul syllables
    {0xF900, 0xFAFF}, // compatibility ideographs
    {0xFE30, 0xFE6F}, // vertical and small forms
    {0xFF01, 0xFF60}, // full-width ASCII
    {0xFFE0, 0xFFE6}, // full-width signs
    {0x1F300, 0x1F64F}, // emoji
    {0x1F680, 0x1F6FF},
    {0x1F900, 0x1FAFF},
    {0x20000, 0x3FFFD}, // supplementary ideographs
  };

  private Glyphs() {}

  /** The character itself, or a stand-in if it is invisible or could command the terminal. */
  static int visible(int c) {
    if (c < ' ') {
      return CONTROL_PICTURES + c;
    }
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          REPLACEMENT;
      default -> c;
    };
  }

  /** Makes every character visible, apart from line ends. */
  static String visible(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      out.appendCodePoint(c == '\n' ? c : visible(c));
    }
    return out.toString();
  }

  /** The number of cells that a visible character takes. */
  static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
      return 0;
    }
    for (int[] block : WIDE) {
      if (block[0] <= c && c <= block[1]) {
        return 2;
      }
    }
    return 1;
  }
}
