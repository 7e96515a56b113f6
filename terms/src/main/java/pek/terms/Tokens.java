package pek.terms;

import java.util.ArrayList;
import java.util.List;
import pek.terms.Token.Kind;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;
import pek.terms.source.Span;

/**
 * The tokens of one clause. They are all read before any is parsed, which gives the parser its
 * lookahead and leaves the lexer at the next clause whatever the parser makes of them.
 */
final class Tokens {
  /** Open brackets. A file of nothing else is refused before its tokens fill the memory. */
  private static final int DEEPEST = 1 << 20;

  /** Malformed tokens that are reported for one clause, and bad clauses for one file. */
  static final int MOST_ERRORS = 1000;

  private final SourceFile file;
  private final List<Token> tokens = new ArrayList<>();
  private int next;

  /** Reads up to a full stop or the end of the text, and then throws if a token was malformed. */
  Tokens(SourceFile file, Lexer lexer) {
    this.file = file;
    Diagnostics errors = new Diagnostics();
    int lineOfLastError = 0;
    int malformed = 0;
    int depth = 0;
    Token token;
    do {
      token = lexer.next();
      if (depth > DEEPEST || malformed == MOST_ERRORS) {
        continue;
      }
      tokens.add(token);
      depth += token.kind() == Kind.OPEN ? 1 : token.kind() == Kind.CLOSE ? -1 : 0;
      if (depth > DEEPEST) {
        errors.error(spanOf(token), "brackets are nested more than " + DEEPEST + " deep");
      }
      // One for each line: a word in the wrong encoding is a single mistake.
      if (token.kind() == Kind.ERROR && file.lineOf(token.start()) != lineOfLastError) {
        lineOfLastError = file.lineOf(token.start());
        errors.error(spanOf(token), token.text());
        malformed++;
      }
    } while (!token.endsClause());
    errors.throwIfErrors();
  }

  /** Throws at the first token that ISO does not have. */
  void checkStrictly() {
    for (Token token : tokens) {
      String objection =
          StrictTokens.objection(token, file.text().substring(token.start(), token.end()));
      if (objection != null) {
        throw new SourceException(spanOf(token), objection);
      }
    }
  }

  boolean isEmpty() {
    return tokens.get(0).kind() == Kind.END_OF_TEXT;
  }

  Token take() {
    return tokens.get(next++);
  }

  /** The token so far ahead: 0 is the next, -1 the one just taken. The ends repeat for ever. */
  Token peek(int ahead) {
    return tokens.get(Math.max(0, Math.min(next + ahead, tokens.size() - 1)));
  }

  /** Whether the token so far ahead has an argument list attached. */
  boolean isFunctor(int ahead) {
    return peek(ahead).isAppliedBy(peek(ahead + 1));
  }

  /** The whole clause, with its full stop. */
  Span span() {
    return span(tokens.get(0).start(), tokens.get(tokens.size() - 1).end());
  }

  Span spanOf(Token token) {
    return span(token.start(), token.end());
  }

  Span span(int start, int end) {
    return new Span(file, start, end);
  }
}
