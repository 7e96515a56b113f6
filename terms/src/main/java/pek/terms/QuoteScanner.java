package pek.terms;

import pek.terms.Token.Kind;

/** Scans quoted text and character codes, with their escape sequences. */
final class QuoteScanner {
  /** The value of an escape that stands for no character, or of a mistake. */
  private static final int NOTHING = -1;

  private final Cursor in;

  /** The first mistake in the token being scanned, which is still scanned to its end. */
  private Token mistake;

  /** The stretch that the last unclosed quote searched in vain; searching it again is quadratic. */
  private int searchedFrom;

  private int searchedTo;

  QuoteScanner(Cursor in) {
    this.in = in;
  }

  /**
   * Scans from just after an opening quote. SWI-Prolog lets quoted text run over several lines,
   * while ISO takes that for a forgotten quote. It counts as text if it stops where a term can.
   */
  Token scan(Kind kind, int quote) {
    int start = in.offset() - 1;
    StringBuilder text = new StringBuilder();
    mistake = null;
    if (!scanLine(quote, text)) {
      int lineEnd = in.offset();
      Token mistakeOnFirstLine = mistake;
      if (!scanFurtherLines(quote, text)) {
        resumeAtEndOfLine(lineEnd);
        String message = "missing closing " + (char) quote + " for this quote";
        return mistakeOnFirstLine != null ? mistakeOnFirstLine : in.error(start, message);
      }
    }
    return mistake != null ? mistake : Token.of(kind, text.toString(), start, in.offset());
  }

  /** Scans past the closing quote and returns true, or up to the end of the line. */
  private boolean scanLine(int quote, StringBuilder text) {
    while (in.peek() != '\n' && in.peek() != Cursor.END) {
      if (in.peek() == quote) {
        in.take();
        if (in.peek() != quote) {
          return true;
        }
      }
      int c = character();
      if (c != NOTHING) {
        text.appendCodePoint(c);
      }
    }
    return false;
  }

  private boolean scanFurtherLines(int quote, StringBuilder text) {
    int from = in.offset();
    if (from > searchedFrom && from < searchedTo) {
      return false;
    }
    boolean closed = false;
    while (!closed && in.take("\n")) {
      closed = scanLine(quote, text.append('\n'));
    }
    int end = in.offset();
    in.skipLayout();
    int next = in.take();
    boolean fullStop = next == '.' && Characters.endsFullStop(in.peek());
    if (closed && (fullStop || next == Cursor.END || ",)]}|".indexOf(next) >= 0)) {
      in.moveTo(end);
      return true;
    }
    searchedFrom = from;
    searchedTo = end;
    return false;
  }

  /** Leaves a final full stop unread, so that the next clause is not lost with this one. */
  private void resumeAtEndOfLine(int lineEnd) {
    in.moveTo(lineEnd);
    int back = -1;
    while (Characters.isLayout(in.peek(back))) {
      back--;
    }
    in.moveTo(in.peek(back) == '.' ? lineEnd + back : lineEnd);
  }

  /** Scans from just after the {@code 0'} at {@code start}. */
  Token characterCode(int start) {
    mistake = null;
    int code;
    if (in.take("''") || in.take("'")) {
      code = '\'';
    } else {
      code = in.peek() == '\n' ? NOTHING : character();
    }
    if (code == NOTHING) {
      fail(start, "expected a character after 0'");
    }
    return mistake != null ? mistake : Token.number(new Int(code), start, in.offset());
  }

  private int character() {
    int start = in.offset();
    int c = plainCharacter();
    return c == '\\' ? escape(start) : c;
  }

  private int plainCharacter() {
    int start = in.offset();
    int c = in.take();
    if (c == Cursor.END) {
      return NOTHING;
    }
    return in.file().isUndecodable(start)
        ? fail(start, in.file().describeStrayCharacter(start))
        : c;
  }

  private int escape(int start) {
    if (Characters.digit(in.peek(), 8) >= 0) {
      return numericEscape(start, 8, 0);
    }
    int c = plainCharacter();
    int control = Characters.CONTROL_ESCAPES.indexOf(c);
    if (control >= 0) {
      return Characters.FIRST_CONTROL_ESCAPE + control;
    }
    return switch (c) {
      case '\\', '\'', '"', '`' -> c;
      case 'e' -> '\033';
      case 's' -> ' ';
      case 'x' -> numericEscape(start, 16, 0);
      case 'u' -> numericEscape(start, 16, 4);
      case 'U' -> numericEscape(start, 16, 8);
      case '\n', NOTHING -> NOTHING;
      case 'c' -> {
        in.skipLayout();
        yield NOTHING;
      }
      default ->
          fail(
              start,
              "unknown escape sequence " + in.textFrom(start) + "; write \\\\ for a backslash");
    };
  }

  /** Scans exactly {@code width} digits, or with width 0 any number and an optional backslash. */
  private int numericEscape(int start, int base, int width) {
    int code = 0;
    int count = 0;
    while ((width == 0 || count < width) && Characters.digit(in.peek(), base) >= 0) {
      code = code * base + Characters.digit(in.take(), base);
      code = Math.min(code, Character.MAX_CODE_POINT + 1);
      count++;
    }
    if (count < Math.max(width, 1)) {
      String needed = width == 0 ? "" : width + " ";
      return fail(start, "this escape sequence needs " + needed + "hexadecimal digits");
    }
    if (width == 0) {
      in.take("\\");
    }
    if (code > Character.MAX_CODE_POINT || Character.getType(code) == Character.SURROGATE) {
      return fail(start, "this escape sequence is not the code of a Unicode character");
    }
    return code;
  }

  private int fail(int start, String message) {
    if (mistake == null) {
      mistake = in.error(start, message);
    }
    return NOTHING;
  }
}
