package pek.terms;

/** Scans numbers without their sign. */
final class NumberScanner {
  static final String TOO_BIG =
      "this integer does not fit in 64 bits, and big integers are not supported";

  private final Cursor in;
  private final QuoteScanner quotes;

  NumberScanner(Cursor in, QuoteScanner quotes) {
    this.in = in;
    this.quotes = quotes;
  }

  /** Scans the number whose first digit is next. */
  Token scan() {
    int start = in.offset();
    if (in.take("0'")) {
      return quotes.characterCode(start);
    }
    int base = in.peek() == '0' ? baseNamedBy(in.peek(1)) : 0;
    if (Characters.digit(in.peek(2), base) >= 0) {
      in.moveTo(start + 2);
      return integer(start, base);
    }

    Token whole = integer(start, 10);
    if (in.peek() == '\'' && whole.number() instanceof Int radix && isRadix(radix.value())) {
      if (Characters.digit(in.peek(1), (int) radix.value()) >= 0) {
        in.take();
        return integer(start, (int) radix.value());
      }
    }
    boolean fraction = takeDigitsAfter(".");
    if (fraction && in.take("Inf")) {
      return Token.number(new Flt(Double.POSITIVE_INFINITY), start, in.offset());
    } else if (fraction && in.take("NaN")) {
      return Token.number(new Flt(Double.NaN), start, in.offset());
    }
    return takeExponent() || fraction ? floatFrom(start) : whole;
  }

  private static int baseNamedBy(int letter) {
    return switch (letter) {
      case 'x' -> 16;
      case 'o' -> 8;
      case 'b' -> 2;
      default -> 0;
    };
  }

  private static boolean isRadix(long value) {
    return value >= Character.MIN_RADIX && value <= Character.MAX_RADIX;
  }

  /** Sums downwards, because the most negative integer has no positive counterpart. */
  private Token integer(int start, int base) {
    long negated = 0;
    boolean fits = true;
    for (int digit; (digit = Characters.digit(in.peek(), base)) >= 0; ) {
      fits &= negated >= (Long.MIN_VALUE + digit) / base;
      negated = negated * base - digit;
      in.take();
      if (in.peek() == '_' && Characters.digit(in.peek(1), base) >= 0) {
        in.take();
      }
    }
    return fits ? Token.number(new Int(-negated), start, in.offset()) : in.error(start, TOO_BIG);
  }

  private boolean takeExponent() {
    int mark = in.offset();
    if (in.take("e") || in.take("E")) {
      if (takeDigitsAfter("") || takeDigitsAfter("+") || takeDigitsAfter("-")) {
        return true;
      }
    }
    in.moveTo(mark);
    return false;
  }

  /** Takes the prefix and one or more digits, or else nothing. */
  private boolean takeDigitsAfter(String prefix) {
    if (!Characters.isDigit(in.peek(prefix.length())) || !in.take(prefix)) {
      return false;
    }
    while (Characters.isDigit(in.peek())) {
      in.take();
    }
    return true;
  }

  private Token floatFrom(int start) {
    double value = Double.parseDouble(in.textFrom(start).replace("_", ""));
    return Double.isInfinite(value)
        ? in.error(start, "this float is too large: the limit is about 1.8e308")
        : Token.number(new Flt(value), start, in.offset());
  }
}
