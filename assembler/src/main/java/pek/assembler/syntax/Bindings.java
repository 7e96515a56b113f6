package pek.assembler.syntax;

import java.util.List;
import pek.assembler.syntax.Token.Kind;

/**
 * What the parameters of a macro call, or a {@code .repeat}'s counter, stand for. A line is
 * substituted once, so a name inside an argument is never taken for a parameter.
 *
 * @param outer those of the surrounding call or {@code .repeat}, or null
 */
public record Bindings(List<Name> names, List<Token[]> values, Bindings outer) {

  /** The number of tokens after substitution. */
  public long length(Token[] tokens) {
    long length = 0;
    for (Token token : tokens) {
      Token[] value = valueOf(token);
      length += value == null ? 1 : value.length;
    }
    return length;
  }

  public Token[] substitute(Token[] tokens, int length) {
    Token[] result = new Token[length];
    int at = 0;
    for (Token token : tokens) {
      Token[] value = valueOf(token);
      if (value == null) {
        result[at++] = token;
      } else {
        System.arraycopy(value, 0, result, at, value.length);
        result[at] = value[0].withSpacing(token.spaced());
        at += value.length;
      }
    }
    return result;
  }

  private Token[] valueOf(Token token) {
    for (Bindings level = this; level != null && token.kind() == Kind.NAME; level = level.outer) {
      int index = level.names.indexOf(token.name());
      if (index >= 0) {
        return level.values.get(index);
      }
    }
    return null;
  }
}
