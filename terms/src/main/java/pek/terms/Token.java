package pek.terms;

/**
 * One word of Prolog text.
 *
 * @param text the name or quoted text with escapes resolved; for an error, the message
 * @param number the value of a number, which has no sign; 2^63 wraps to {@link Long#MIN_VALUE}
 */
record Token(Kind kind, String text, Term number, int start, int end) {
  enum Kind {
    NAME,
    VARIABLE,
    NUMBER,
    DOUBLE_QUOTED,
    BACK_QUOTED,
    /** A round, square or curly bracket. */
    OPEN,
    CLOSE,
    COMMA,
    BAR,
    FULL_STOP,
    END_OF_TEXT,
    ERROR
  }

  static Token of(Kind kind, String text, int start, int end) {
    return new Token(kind, text, null, start, end);
  }

  static Token number(Term value, int start, int end) {
    return new Token(Kind.NUMBER, "", value, start, end);
  }

  boolean is(Kind kind, String text) {
    return this.kind == kind && this.text.equals(text);
  }

  boolean endsClause() {
    return kind == Kind.FULL_STOP || kind == Kind.END_OF_TEXT;
  }

  boolean startsTerm() {
    return !endsClause() && kind != Kind.CLOSE && kind != Kind.COMMA && kind != Kind.BAR;
  }

  /** Whether the next token is a bracket that, with no layout between, opens arguments. */
  boolean isAppliedBy(Token next) {
    return next.start == end && next.is(Kind.OPEN, "(");
  }

  /** The value of a number, or null if it needs more than 64 bits. */
  Term value(boolean negated) {
    if (number instanceof Int integer) {
      return negated ? new Int(-integer.value()) : integer.value() < 0 ? null : integer;
    }
    return negated ? new Flt(-((Flt) number).value()) : number;
  }
}
