package pek.terms;

import pek.terms.source.SourceFile;

/** A place in a source file, which the lexer and its scanners move along together. */
final class Cursor {
  /** What lies beyond the last character. */
  static final int END = -1;

  private final SourceFile file;
  private final String text;
  private int offset;

  Cursor(SourceFile file) {
    this.file = file;
    this.text = file.text();
  }

  SourceFile file() {
    return file;
  }

  int offset() {
    return offset;
  }

  void moveTo(int offset) {
    this.offset = offset;
  }

  int peek() {
    return peek(0);
  }

  /** The code point that starts so many {@code char}s ahead. */
  int peek(int ahead) {
    return offset + ahead < text.length() ? text.codePointAt(offset + ahead) : END;
  }

  /** Takes one code point, or stays at the end. */
  int take() {
    int c = peek();
    offset += c == END ? 0 : Character.charCount(c);
    return c;
  }

  /** Takes the given text if it comes next. */
  boolean take(String expected) {
    boolean found = text.startsWith(expected, offset);
    offset += found ? expected.length() : 0;
    return found;
  }

  /** Moves to the next occurrence of the target, or to the end if there is none. */
  void skipTo(String target) {
    int found = text.indexOf(target, offset);
    offset = found < 0 ? text.length() : found;
  }

  void skipLayout() {
    while (Characters.isLayout(peek())) {
      offset++;
    }
  }

  String textFrom(int start) {
    return text.substring(start, offset);
  }

  /** An error that covers the text from {@code start} to here. */
  Token error(int start, String message) {
    return Token.of(Token.Kind.ERROR, message, start, offset);
  }
}
