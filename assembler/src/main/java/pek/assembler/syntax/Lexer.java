package pek.assembler.syntax;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import pek.assembler.syntax.Token.Kind;
import pek.microcode.Origin.Place;
import pek.terms.source.SourceFile;
import pek.terms.source.Span;

/** Cuts a file into lines of tokens, one line at a time. */
public final class Lexer {
  private static final Kind[] KINDS = Kind.values();

  private final SourceFile file;
  private final String text;
  private final Names names;
  private final List<Token> tokens = new ArrayList<>();
  private int at;
  private int lineNumber;
  private Failure failure;

  public Lexer(SourceFile file, Names names) {
    this.file = file;
    this.text = file.text();
    this.names = names;
  }

  /** The next line that has tokens, or null at the end of the file. */
  public Line next() {
    failure = null;
    while (at < text.length()) {
      lineNumber++;
      tokens.clear();
      int lineEnd = text.indexOf('\n', at);
      lineEnd = lineEnd < 0 ? text.length() : lineEnd;
      try {
        scanLine(lineEnd);
      } catch (Failure e) {
        failure = e;
        tokens.add(new Token(Kind.BAD, "", null, 0, e.span(), null, false));
      }
      at = lineEnd + 1;
      if (!tokens.isEmpty()) {
        int end = tokens.get(tokens.size() - 1).span().end();
        tokens.add(new Token(Kind.END, "", null, 0, new Span(file, end, end), null, false));
        return new Line(tokens.toArray(new Token[0]), new Place(file.name(), lineNumber, ""));
      }
    }
    return null;
  }

  /** What cut the last line short, or null. */
  public Failure failure() {
    return failure;
  }

  private void scanLine(int lineEnd) {
    while (at < lineEnd) {
      char c = text.charAt(at);
      int start = at;
      if (isBlank(c)) {
        at++;
      } else if (c == '%') {
        return;
      } else if (startsName(c) || c == '@') {
        String word = word();
        if (word.equals("@")) {
          throw fail(start, "expected a name after `@`");
        }
        Name name = names.get(word);
        add(c == '@' ? Kind.LOCAL : Kind.NAME, start, name.text, name, 0);
      } else if (isDigit(c) || c == '$') {
        String digits = word();
        add(Kind.NUMBER, start, digits, null, number(digits, start));
      } else if (c == '.' && at + 1 < lineEnd && startsName(text.charAt(at + 1))) {
        add(Kind.DIRECTIVE, start, word(), null, 0);
      } else if (c == '`') {
        String contents = quoted(lineEnd);
        add(Kind.QUOTED, start, contents, names.get(contents), 0);
      } else if (c == '\'' || c == '"') {
        add(c == '"' ? Kind.STRING : Kind.ATOM, start, quoted(lineEnd), null, 0);
      } else {
        mark(c);
      }
    }
  }

  private void add(Kind kind, int start, String contents, Name name, long number) {
    boolean spaced = start > 0 && isBlank(text.charAt(start - 1));
    tokens.add(new Token(kind, contents, name, number, new Span(file, start, at), null, spaced));
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\f';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public static boolean startsName(char c) {
    return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c == '_';
  }

  public static boolean continuesName(char c) {
    return startsName(c) || isDigit(c);
  }

  private String word() {
    int start = at++;
    while (at < text.length() && continuesName(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  private long number(String word, int start) {
    int radix = word.startsWith("0x") || word.startsWith("$") ? 16 : word.startsWith("0b") ? 2 : 10;
    int first = radix == 10 ? 0 : word.startsWith("$") ? 1 : 2;
    boolean wellFormed = first < word.length();
    long value = 0;
    for (int i = first; wellFormed && i < word.length(); i++) {
      int digit = Character.digit(word.charAt(i), radix);
      wellFormed = digit >= 0;
      if (wellFormed && value > (Long.MAX_VALUE - digit) / radix) {
        throw fail(start, "this number does not fit 64 bits");
      }
      value = value * radix + digit;
    }
    if (!wellFormed) {
      throw fail(start, "`" + word + "` is not a number; write 12, 0x1F, $1F or 0b101");
    }
    return value;
  }

  private void mark(char c) {
    for (int i = Kind.COMMA.ordinal(); i < KINDS.length; i++) {
      String mark = KINDS[i].mark;
      if (mark.charAt(0) == c && text.startsWith(mark, at)) {
        at += mark.length();
        add(KINDS[i], at - mark.length(), mark, null, 0);
        return;
      }
    }
    throw fail(at, file.describeStrayCharacter(at));
  }

  private String quoted(int lineEnd) {
    int start = at;
    char quote = text.charAt(at++);
    // Compiled programs are mostly quoted text, and it seldom needs more than a copy.
    while (at < lineEnd && text.charAt(at) != '\\' && !isSurrogate(text.charAt(at))) {
      if (text.charAt(at++) == quote) {
        return text.substring(start + 1, at - 1);
      }
    }
    StringBuilder contents = new StringBuilder().append(text, start + 1, at);
    while (at < lineEnd) {
      int c = text.codePointAt(at);
      if (isSurrogate(c)) {
        throw fail(at, file.describeStrayCharacter(at));
      }
      at += Character.charCount(c);
      if (c == quote) {
        return contents.toString();
      }
      contents.appendCodePoint(c == '\\' && at < lineEnd ? escape(lineEnd) : c);
    }
    throw fail(start, "the quote " + quote + " is not closed on this line");
  }

  private static boolean isSurrogate(int codePoint) {
    return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
  }

  private int escape(int lineEnd) {
    int start = at - 1;
    char c = text.charAt(at++);
    return switch (c) {
      case 'n' -> '\n';
      case 't' -> '\t';
      case '\\', '\'', '"', '`' -> c;
      case 'u' -> codePoint(start, lineEnd);
      default ->
          throw fail(start, "unknown escape; use \\\\, \\n, \\t, \\u{HEX} or \\ and a quote");
    };
  }

  private int codePoint(int start, int lineEnd) {
    int value = 0;
    int first = at + 1;
    int end = first;
    while (end < lineEnd
        && HexFormat.isHexDigit(text.charAt(end))
        && value <= Character.MAX_CODE_POINT) {
      value = 16 * value + HexFormat.fromHexDigit(text.charAt(end++));
    }
    if (end == first
        || text.charAt(at) != '{'
        || !text.startsWith("}", end)
        || value > Character.MAX_CODE_POINT
        || isSurrogate(value)) {
      throw fail(start, "expected a character's number in hexadecimal, as in \\u{3042}");
    }
    at = end + 1;
    return value;
  }

  private Failure fail(int offset, String message) {
    return new Failure(new Span(file, offset, offset + 1), message);
  }
}
