package pek.assembler;

import java.util.List;
import pek.assembler.Token.Kind;
import pek.microcode.Tag;

/** Reads the tokens of one line, after substitution. */
final class Cursor {
  final Line line;
  final Site site;
  private final Token[] tokens;
  private int at;

  Cursor(Line line, Token[] tokens, Site site) {
    this.line = line;
    this.tokens = tokens;
    this.site = site;
  }

  Token peek() {
    return tokens[at];
  }

  /** The kind of the token after the next. */
  Kind following() {
    return tokens[Math.min(at + 1, tokens.length - 1)].kind();
  }

  boolean at(Kind kind) {
    return tokens[at].kind() == kind;
  }

  Token next() {
    return at(Kind.END) ? tokens[at] : tokens[at++];
  }

  boolean accept(Kind kind) {
    boolean found = at(kind);
    if (found) {
      next();
    }
    return found;
  }

  boolean accept(String word) {
    return peek().is(word) && accept(Kind.NAME);
  }

  void expect(Kind mark) {
    if (!accept(mark)) {
      throw expected("`" + mark.mark + "`");
    }
  }

  Token expect(Kind kind, String what) {
    if (!at(kind)) {
      throw expected(what);
    }
    return next();
  }

  Token name() {
    if (!peek().isName()) {
      throw expected("a name");
    }
    return next();
  }

  String string(String what) {
    if (!at(Kind.STRING)) {
      throw expected(what + " in double quotes");
    }
    return next().text();
  }

  Tag tag() {
    if (peek().meaning().tag == null) {
      throw expectedOneOf("a tag", Advice.namesOf(List.of(Tag.values())));
    }
    return next().name().tag;
  }

  void end() {
    expect(Kind.END, "the end of the line");
  }

  /** The operation that starts here. */
  Phrase phrase() {
    return new Phrase(tokens, at);
  }

  Failure expected(String what) {
    return expected(what, "");
  }

  Failure expected(String what, String advice) {
    return at(Kind.BAD)
        ? Failure.alreadyReported()
        : new Failure(peek().span(), "expected " + what + ", but found " + peek().shown() + advice);
  }

  Failure expectedOneOf(String what, List<String> choices) {
    return expected(what, Advice.nearestOrAll(peek().word(), choices));
  }
}
