package pek.terms;

import java.util.regex.Pattern;

/** The tokens that ISO has. The lexer takes more, so this is asked only under the flag iso. */
final class StrictTokens {
  private static final String ESCAPE = "\\\\(?:[abfnrtv\\\\'\"`]|[0-7]+\\\\|x\\p{XDigit}+\\\\)";
  private static final Pattern NUMBER =
      Pattern.compile(
          "\\d+(?:\\.\\d+(?:[eE][+-]?\\d+)?)?|0b[01]+|0o[0-7]+|0x\\p{XDigit}+"
              + "|0'(?:''|[^'\\\\\\p{Cntrl}]|"
              + ESCAPE
              + ")");
  private static final Pattern ESCAPES = Pattern.compile(ESCAPE + "|\\\\\n");
  private static final Pattern UNESCAPED = Pattern.compile("[\\\\\\p{Cntrl}]");

  private StrictTokens() {}

  /** What is wrong with a token that was written so, or null. */
  static String objection(Token token, String written) {
    if (token.kind() == Token.Kind.NUMBER) {
      return NUMBER.matcher(written).matches() ? null : "ISO has no number of this form";
    }
    boolean quoted = !written.isEmpty() && "'\"`".indexOf(written.charAt(0)) >= 0;
    return quoted && UNESCAPED.matcher(ESCAPES.matcher(written).replaceAll("")).find()
        ? "ISO allows only its own escape sequences between quotes, and no tab or line end"
        : null;
  }
}
