package pek.terms;

/** The classes of character in Prolog text, shared by the reader and the writer. */
final class Characters {
  /** The letters of the escapes {@code \a} to {@code \r}, which stand for codes 7 to 13. */
  static final String CONTROL_ESCAPES = "abtnvfr";

  static final int FIRST_CONTROL_ESCAPE = 7;

  private static final int IDEOGRAPHIC_SPACE = 0x3000;

  private Characters() {}

  static boolean isLayout(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r') || c == IDEOGRAPHIC_SPACE;
  }

  /** Whether a dot before this character ends a clause. */
  static boolean endsFullStop(int c) {
    return isLayout(c) || c == '%' || c == Cursor.END;
  }

  /** The value of an ASCII digit in the base, or -1. */
  static int digit(int c, int base) {
    return c >= 0 && c < 0x80 ? Character.digit(c, base) : -1;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean startsVariable(int c) {
    return c < 0x80 ? c == '_' || (c >= 'A' && c <= 'Z') : Character.isUpperCase(c) && isLetter(c);
  }

  /** Letters without case, such as kana and kanji, start atoms. */
  static boolean startsAtom(int c) {
    return c < 0x80 ? c >= 'a' && c <= 'z' : isLetter(c) && !Character.isUpperCase(c);
  }

  static boolean isAlphanumeric(int c) {
    if (c < 0x80) {
      return startsAtom(c) || startsVariable(c) || isDigit(c);
    }
    return switch (Character.getType(c)) {
      case Character.DECIMAL_DIGIT_NUMBER,
          Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK ->
          true;
      default -> isLetter(c) || c == 0x30FB; // The middle dot joins words in katakana.
    };
  }

  private static boolean isLetter(int c) {
    return Character.isLetter(c) || Character.getType(c) == Character.LETTER_NUMBER;
  }

  /** Whether the character belongs in atoms such as {@code =..} and {@code \+}. */
  static boolean isSymbol(int c) {
    if (c < 0x80) {
      return "+-*/\\^<>=~:.?@#&$".indexOf(c) >= 0;
    }
    return switch (Character.getType(c)) {
      case Character.MATH_SYMBOL, Character.CURRENCY_SYMBOL, Character.OTHER_SYMBOL ->
          !isImpostor(c);
      default -> false;
    };
  }

  /** The minus sign, full-width ASCII and the replacement character are typed only by mistake. */
  private static boolean isImpostor(int c) {
    return c == 0x2212 || (c >= 0xFF01 && c <= 0xFF5E) || c == 0xFFFD;
  }
}
