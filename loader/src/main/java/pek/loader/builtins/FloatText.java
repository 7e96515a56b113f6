package pek.loader.builtins;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Floats as C's printf writes them. Java's own formats round the shortest digits, not the value.
 */
final class FloatText {
  /** No double has more decimals, and computing further zeros would be slow. */
  private static final int MOST_DECIMALS = 1074;

  private FloatText() {}

  /** The letter is e, f or g. */
  static String of(double value, int letter, int digits) {
    String sign = Math.copySign(1, value) < 0 ? "-" : "";
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "nan" : sign + "inf";
    }
    BigDecimal exact = new BigDecimal(Math.abs(value));
    if (letter == 'f') {
      return sign + fixed(exact, digits);
    }
    int significant = letter == 'e' ? digits + 1 : Math.max(1, digits);
    BigDecimal rounded = exact.round(new MathContext(significant, RoundingMode.HALF_EVEN));
    int power = rounded.precision() - rounded.scale() - 1;
    if (letter == 'g' && power >= -4 && power < significant) {
      return sign + rounded.stripTrailingZeros().toPlainString();
    }
    BigDecimal mantissa = rounded.scaleByPowerOfTen(-power);
    return sign
        + (letter == 'e' ? fixed(mantissa, digits) : mantissa.stripTrailingZeros().toPlainString())
        + (power < 0 ? "e-" : "e+")
        + (Math.abs(power) < 10 ? "0" : "")
        + Math.abs(power);
  }

  private static String fixed(BigDecimal value, int digits) {
    int exact = Math.min(digits, MOST_DECIMALS);
    return value.setScale(exact, RoundingMode.HALF_EVEN).toPlainString()
        + "0".repeat(digits - exact);
  }
}
