package pek.terms;

import java.io.IOException;

/** Writes tokens with a space between those that would otherwise be read as something else. */
final class TokenOutput {
  private final Appendable out;

  /** The last character written. */
  private int last = ' ';

  private boolean afterPrefixOperator;

  TokenOutput(Appendable out) {
    this.out = out;
  }

  void token(String token) throws IOException {
    if (token.isEmpty()) {
      return;
    }
    if (needsSpaceBefore(token.codePointAt(0))) {
      out.append(' ');
    }
    out.append(token);
    last = token.codePointBefore(token.length());
    afterPrefixOperator = false;
  }

  void prefixOperator(String token) throws IOException {
    token(token);
    afterPrefixOperator = true;
  }

  /** Writes a name and the bracket that opens its arguments, which nothing may separate. */
  void functor(String token) throws IOException {
    token(token + "(");
  }

  private boolean needsSpaceBefore(int next) {
    if (next == '(') {
      return afterPrefixOperator;
    } else if (next == '[' || next == '{') {
      return afterPrefixOperator && Characters.isAlphanumeric(last);
    } else if (next == '\'') {
      return last == '\'' || Characters.isDigit(last);
    } else if (Characters.isAlphanumeric(next)) {
      return Characters.isAlphanumeric(last);
    }
    return Characters.isSymbol(next) && Characters.isSymbol(last);
  }
}
