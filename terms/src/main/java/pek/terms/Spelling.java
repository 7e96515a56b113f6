package pek.terms;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Spells constants so that they read back as themselves. */
final class Spelling {
  /** Every decimal of this many digits survives a trip through a double. */
  private static final int SAFE_DIGITS = 15;

  /** The powers of ten that are written without an exponent, as by C's {@code %.17g}. */
  private static final int LOWEST_PLAIN_POWER = -4;

  private static final int HIGHEST_PLAIN_POWER = 16;

  private Spelling() {}

  /** The float, with no more digits than it needs. */
  static String number(double value) {
    if (Double.isNaN(value)) {
      return "1.5NaN";
    }
    String sign = Math.copySign(1, value) < 0 ? "-" : "";
    if (Double.isInfinite(value)) {
      return sign + "1.0Inf";
    }
    BigDecimal decimal = shortest(Math.abs(value));
    int power = decimal.precision() - decimal.scale() - 1;
    if (power >= LOWEST_PLAIN_POWER && power <= HIGHEST_PLAIN_POWER) {
      return sign + withPoint(decimal);
    }
    String exponent = (power < 0 ? "e-" : "e+") + (Math.abs(power) < 10 ? "0" : "");
    return sign + withPoint(decimal.scaleByPowerOfTen(-power)) + exponent + Math.abs(power);
  }

  /** {@link Double#toString} will not do, because its digits depend on the version of Java. */
  private static BigDecimal shortest(double value) {
    BigDecimal exact = new BigDecimal(value);
    for (int digits = SAFE_DIGITS; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (Double.parseDouble(rounded.toString()) == value) {
        return rounded.stripTrailingZeros();
      }
    }
  }

  private static String withPoint(BigDecimal decimal) {
    return decimal.setScale(Math.max(1, decimal.scale())).toPlainString();
  }

  /** Whether the name starts with a letter or needs quotes, unlike {@code =..} or {@code ;}. */
  static boolean isWord(String name) {
    return !isBare(name) || Characters.startsAtom(name.codePointAt(0));
  }

  /** The atom, in quotes if it needs them. */
  static String atom(String name) {
    return isBare(name) ? name : quote(name);
  }

  private static boolean isBare(String name) {
    return switch (name) {
      case "[]", "{}", "!", ";" -> true;
      case "", "." -> false;
      default -> !name.startsWith("/*") && isOneToken(name);
    };
  }

  private static boolean isOneToken(String name) {
    boolean word = Characters.startsAtom(name.codePointAt(0));
    for (int i = 0; i < name.length(); ) {
      int c = name.codePointAt(i);
      if (word ? !Characters.isAlphanumeric(c) : !Characters.isSymbol(c)) {
        return false;
      }
      i += Character.charCount(c);
    }
    return true;
  }

  private static String quote(String name) {
    StringBuilder out = new StringBuilder(name.length() + 2).append('\'');
    for (int i = 0; i < name.length(); ) {
      int c = name.codePointAt(i);
      int control = c - Characters.FIRST_CONTROL_ESCAPE;
      if (c == '\'' || c == '\\') {
        out.append((char) c).append((char) c);
      } else if (control >= 0 && control < Characters.CONTROL_ESCAPES.length()) {
        out.append('\\').append(Characters.CONTROL_ESCAPES.charAt(control));
      } else if (Character.isISOControl(c) || c == 0xFEFF) {
        out.append("\\x").append(Integer.toHexString(c)).append('\\');
      } else {
        out.appendCodePoint(c);
      }
      i += Character.charCount(c);
    }
    return out.append('\'').toString();
  }
}
