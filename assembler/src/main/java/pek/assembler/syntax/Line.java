package pek.assembler.syntax;

import java.util.Arrays;
import pek.assembler.syntax.Token.Kind;
import pek.microcode.Origin.Place;
import pek.terms.source.Span;

/** A line that is not blank, before any substitution. Its last token is {@code END}. */
public final class Line {
  public final Token[] tokens;

  /** The line's directive, or null. No macro argument can change it, so blocks nest as written. */
  public final Directive directive;

  /** The index of the first token after the labels. */
  private final int statement;

  private final Place place;

  Line(Token[] tokens, Place place) {
    this.tokens = tokens;
    this.place = place;
    int first = 0;
    while (first + 1 < tokens.length && tokens[first + 1].kind() == Kind.COLON) {
      first += 2;
    }
    statement = first;
    directive =
        tokens[first].kind() == Kind.DIRECTIVE ? Directive.spelt(tokens[first].text()) : null;
  }

  /** Shared by every word that the line makes. */
  public Place place() {
    return place;
  }

  /** Where the line's operation, directive or call starts. */
  public Span span() {
    return tokens[statement].span();
  }

  /** The line's labels as a line of their own, or null if it has none. */
  public Line labels() {
    if (statement == 0) {
      return null;
    }
    Token[] labels = Arrays.copyOf(tokens, statement + 1);
    labels[statement] = tokens[tokens.length - 1];
    return new Line(labels, place);
  }
}
