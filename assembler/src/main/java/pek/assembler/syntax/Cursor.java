package pek.assembler.syntax;

import java.util.List;
import pek.assembler.syntax.Token.Kind;
import pek.microcode.Tag;

/** Reads the tokens of one line, after substitution. */
public final class Cursor {
  public final Line line;
  public final Site site;
  private final Token[] tokens;
  private int at;

  public Cursor(Line line, Token[] tokens, Site site) {
    this.line = line;
    this.tokens = tokens;
    this.site = site;
  }

  public Token peek() {
    return tokens[at];
  }

  /** The kind of the token after the next. */
  public Kind following() {
    return tokens[Math.min(at + 1, tokens.length - 1)].kind();
  }

  public boolean at(Kind kind) {
    return tokens[at].kind() == kind;
  }

  public Token next() {
    return at(Kind.END) ? tokens[at] : tokens[at++];
  }

  public boolean accept(Kind kind) {
    boolean found = at(kind);
    if (found) {
      next();
    }
    return found;
  }

  public boolean accept(String word) {
    return peek().is(word) && accept(Kind.NAME);
  }

  public void expect(Kind mark) {
    if (!accept(mark)) {
      throw expected("`" + mark.mark + "`");
    }
  }

  public Token expect(Kind kind, String what) {
    if (!at(kind)) {
      throw expected(what);
    }
    return next();
  }

  public Token name() {
    if (!peek().isName()) {
      throw expected("a name");
    }
    return next();
  }

  public String string(String what) {
    if (!at(Kind.STRING)) {
      throw expected(what + " in double quotes");
    }
    return next().text();
  }

  public Tag tag() {
    if (peek().meaning().tag == null) {
      throw expectedOneOf("a tag", Advice.namesOf(List.of(Tag.values())));
    }
    return next().name().tag;
  }

  public void end() {
    expect(Kind.END, "the end of the line");
  }

  /** The operation that starts here. */
  public Phrase phrase() {
    return new Phrase(tokens, at);
  }

  public Failure expected(String what) {
    return expected(what, "");
  }

  public Failure expected(String what, String advice) {
    return at(Kind.BAD)
        ? Failure.alreadyReported()
        : new Failure(peek().span(), "expected " + what + ", but found " + peek().shown() + advice);
  }

  public Failure expectedOneOf(String what, List<String> choices) {
    return expected(what, Advice.nearestOrAll(peek().word(), choices));
  }
}
