package pek.assembler.syntax;

import pek.assembler.syntax.Token.Kind;
import pek.terms.source.Span;

/** One operation of a word as the user wrote it, with any macro arguments filled in. */
public final class Phrase {
  private final int start;
  private final Span span;
  private Token[] tokens;
  private String text;

  Phrase(Token[] tokens, int start) {
    this.tokens = tokens;
    this.start = start;
    this.span = tokens[start].span();
  }

  /** The error for two operations, or two parts of one, that need the same thing. */
  public static Failure conflict(Phrase one, Phrase other, String need) {
    if (one == other) {
      return new Failure(one.span, one.shown() + " needs " + need + " twice");
    }
    Phrase first = one.start < other.start ? one : other;
    Phrase second = first == one ? other : one;
    return new Failure(
        second.span, first.shown() + " and " + second.shown() + " both need " + need);
  }

  public Span span() {
    return span;
  }

  /** The text in back quotes. The tokens are let go, so a phrase can then be kept cheaply. */
  public String shown() {
    if (text == null) {
      StringBuilder out = new StringBuilder("`");
      for (int i = start; tokens[i].kind() != Kind.SEMICOLON && tokens[i].kind() != Kind.END; i++) {
        out.append(i > start && tokens[i].spaced() ? " " : "").append(tokens[i].spelling());
      }
      text = out.append('`').toString();
      tokens = null;
    }
    return text;
  }
}
