package pek.terms.source;

import java.util.Locale;

/** Names the characters that word processors, web pages and input methods slip into programs. */
final class StrayCharacters {
  private static final int FULL_WIDTH_OFFSET = 0xFF01 - '!';

  private StrayCharacters() {}

  static String describe(int c) {
    if (c > ' ' && c < 0x7F) {
      return "unexpected character '" + (char) c + "'";
    }
    String code = String.format(Locale.ROOT, "(U+%04X)", c);
    String shown = Character.toString(c) + " " + code;
    if (c >= '!' + FULL_WIDTH_OFFSET && c <= '~' + FULL_WIDTH_OFFSET) {
      return "full-width character " + shown + use((char) (c - FULL_WIDTH_OFFSET));
    }
    return switch (c) {
      case 0x2018, 0x2019, 0x201A, 0x201B -> "curly quote " + shown + "; use a straight quote (')";
      case 0x201C, 0x201D, 0x201E, 0x201F -> "curly quote " + shown + "; use a straight quote (\")";
      case 0x00A0, 0x2007, 0x202F -> "no-break space " + code + "; use an ordinary space";
      case 0x3000 -> "full-width space " + code + "; use an ordinary space";
      case 0x3001 -> "ideographic comma " + shown + use(',');
      case 0x3002 -> "ideographic full stop " + shown + use('.');
      case 0x2010, 0x2011, 0x2012, 0x2013, 0x2014, 0x2212 -> "typographic dash " + shown + use('-');
      case 0xFEFF -> "byte-order mark " + code + " in the middle of the file; delete it";
      case 0xFFFD ->
          "replacement character " + code + ": the text was damaged by a change of encoding";
      default ->
          switch (Character.getType(c)) {
            case Character.SPACE_SEPARATOR -> "special space " + code + "; use an ordinary space";
            case Character.CONTROL -> "control character " + code + "; delete it";
            case Character.FORMAT -> "invisible character " + code + "; delete it";
            default -> "unexpected character " + shown;
          };
    };
  }

  private static String use(char ascii) {
    return "; use the ASCII '" + ascii + "'";
  }
}
