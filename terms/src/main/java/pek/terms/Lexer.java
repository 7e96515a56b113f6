package pek.terms;

import pek.terms.Token.Kind;
import pek.terms.source.SourceFile;

/** Splits Prolog text into tokens. A mistake becomes an error token, and lexing goes on. */
final class Lexer {
  private final Cursor in;
  private final QuoteScanner quotes;
  private final NumberScanner numbers;

  Lexer(SourceFile file) {
    in = new Cursor(file);
    quotes = new QuoteScanner(in);
    numbers = new NumberScanner(in, quotes);
  }

  int offset() {
    return in.offset();
  }

  void moveTo(int offset) {
    in.moveTo(offset);
  }

  Token next() {
    while (true) {
      in.skipLayout();
      int start = in.offset();
      if (in.peek() == '%') {
        in.skipTo("\n");
      } else if (in.take("/*")) {
        in.skipTo("*/");
        if (!in.take("*/")) {
          return in.error(start, "this comment is never closed with '*/'");
        }
      } else {
        return token(start);
      }
    }
  }

  private Token token(int start) {
    if (Characters.isDigit(in.peek())) {
      return numbers.scan();
    }
    int c = in.take();
    return switch (c) {
      case Cursor.END -> from(start, Kind.END_OF_TEXT);
      case '(', '[', '{' -> from(start, Kind.OPEN);
      case ')', ']', '}' -> from(start, Kind.CLOSE);
      case ',' -> from(start, Kind.COMMA);
      case '|' -> from(start, Kind.BAR);
      case '!', ';' -> from(start, Kind.NAME);
      case '\'' -> quotes.scan(Kind.NAME, c);
      case '"' -> quotes.scan(Kind.DOUBLE_QUOTED, c);
      case '`' -> quotes.scan(Kind.BACK_QUOTED, c);
      default -> unquoted(start, c);
    };
  }

  private Token unquoted(int start, int first) {
    if (first == '.' && Characters.endsFullStop(in.peek())) {
      return from(start, Kind.FULL_STOP);
    }
    boolean atom = Characters.startsAtom(first);
    if (atom || Characters.startsVariable(first)) {
      while (Characters.isAlphanumeric(in.peek())) {
        in.take();
      }
      return from(start, atom ? Kind.NAME : Kind.VARIABLE);
    }
    if (Characters.isSymbol(first)) {
      while (Characters.isSymbol(in.peek())) {
        in.take();
      }
      return from(start, Kind.NAME);
    }
    return in.error(start, in.file().describeStrayCharacter(start));
  }

  private Token from(int start, Kind kind) {
    return Token.of(kind, in.textFrom(start), start, in.offset());
  }
}
