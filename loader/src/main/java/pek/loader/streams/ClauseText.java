package pek.loader.streams;

import java.util.Map;
import java.util.PrimitiveIterator;

/**
 * Takes the text of one term from a stream, up to its full stop and not a character more. It knows
 * only as much syntax as it takes to tell which dot that is.
 */
public final class ClauseText {
  private static final String SYMBOLS = "+-*/\\^<>=~:.?@#&$";

  private final Input in;
  private final Map<Integer, Integer> conversions;
  private final StringBuilder text = new StringBuilder();

  private ClauseText(Input in, Map<Integer, Integer> conversions) {
    this.in = in;
    this.conversions = conversions;
  }

  /** The text, with the characters outside quotes converted. It is empty at the end. */
  public static String take(Input in, Map<Integer, Integer> conversions) {
    return new ClauseText(in, conversions).scan();
  }

  /** What follows the last term that has its full stop. */
  public static String afterLastFullStop(String text) {
    PrimitiveIterator.OfInt codes = (text + "\n").codePoints().iterator();
    Input in =
        new Input(Opening.plain("read")) {
          @Override
          int fetch() {
            return codes.hasNext() ? codes.nextInt() : END;
          }
        };
    String last = "";
    while (!in.isPastEnd()) {
      last = take(in, Map.of());
    }
    return last;
  }

  private int peek() {
    return conversions.isEmpty() ? in.peek() : conversions.getOrDefault(in.peek(), in.peek());
  }

  private int take() {
    int c = peek();
    in.take();
    text.appendCodePoint(c);
    return c;
  }

  /** Takes a character as it is, unless the stream is at its end. */
  private int takeQuoted() {
    int c = in.peek();
    if (c != Input.END) {
      text.appendCodePoint(in.take());
    }
    return c;
  }

  private String scan() {
    while (peek() != Input.END) {
      int c = take();
      if (c == '.' && (peek() == Input.END || peek() == '%' || Character.isWhitespace(peek()))) {
        return text.toString();
      } else if (c == '%') {
        while (c != '\n' && c != Input.END) {
          c = takeQuoted();
        }
      } else if (c == '/' && peek() == '*') {
        take();
        comment();
      } else if (c == '\'' || c == '"' || c == '`') {
        quoted(c);
      } else if (isSymbol(c)) {
        while (isSymbol(peek())) {
          take();
        }
      } else if (isWordPart(c)) {
        word(c);
      }
    }
    in.take();
    return text.toString();
  }

  /** Whether a dot that follows this character is part of the same name. */
  public static boolean isSymbol(int c) {
    return SYMBOLS.indexOf(c) >= 0;
  }

  private static boolean isWordPart(int c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  private void comment() {
    int last = 0;
    for (int c = takeQuoted(); c != Input.END && (last != '*' || c != '/'); c = takeQuoted()) {
      last = c;
    }
  }

  /** A name or a number. After digits, a quote belongs to the number. */
  private void word(int first) {
    int start = text.length();
    boolean digits = Character.isDigit(first);
    while (isWordPart(peek())) {
      digits &= Character.isDigit(take());
    }
    if (!digits || peek() != '\'') {
      return;
    }
    boolean character = first == '0' && text.length() == start;
    take();
    if (character) {
      int c = takeQuoted();
      if (c == '\\') {
        escape();
      } else if (c == '\'' && in.peek() == '\'') {
        takeQuoted();
      }
    } else if (!isWordPart(peek())) {
      quoted('\'');
    }
  }

  private void quoted(int quote) {
    for (int c = takeQuoted(); c != quote && c != Input.END; c = takeQuoted()) {
      if (c == '\\') {
        escape();
      }
    }
  }

  /** What follows a backslash. A numeric escape may end with another. */
  private void escape() {
    int c = takeQuoted();
    int radix = c == 'x' ? 16 : 8;
    if (c == 'x' || Character.digit(c, radix) >= 0) {
      while (Character.digit(in.peek(), radix) >= 0) {
        takeQuoted();
      }
      if (in.peek() == '\\') {
        takeQuoted();
      }
    }
  }
}
