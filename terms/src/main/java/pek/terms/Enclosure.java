package pek.terms;

import pek.terms.Token.Kind;

/** What a term can stand in, which decides the meaning of a comma, a bar or a bracket after it. */
enum Enclosure {
  CLAUSE(".", "an operator or '.'"),
  PARENTHESES(")", "an operator or ')'"),
  BRACES("}", "an operator or '}'"),
  ARGUMENTS(")", "',' or ')'"),
  LIST("]", "',', '|' or ']'"),
  TAIL("]", "']' after the tail of the list");

  private final String closer;
  private final String expectation;

  Enclosure(String closer, String expectation) {
    this.closer = closer;
    this.expectation = expectation;
  }

  /** What a bracket opens when no functor comes before it. */
  static Enclosure openedBy(Token bracket) {
    return switch (bracket.text()) {
      case "[" -> LIST;
      case "{" -> BRACES;
      default -> PARENTHESES;
    };
  }

  boolean isClosedBy(Token token) {
    return token.is(Kind.CLOSE, closer);
  }

  /** Whether the token ends an item here, where elsewhere it would be an operator. */
  boolean hasSeparator(Token token) {
    boolean list = this == LIST || this == TAIL;
    return token.kind() == Kind.COMMA ? hasItems() : list && token.kind() == Kind.BAR;
  }

  /** Whether commas separate terms here. */
  boolean hasItems() {
    return this == LIST || this == TAIL || this == ARGUMENTS;
  }

  /** What may follow a term here, in the words of an error message. */
  String expectation() {
    return expectation;
  }
}
