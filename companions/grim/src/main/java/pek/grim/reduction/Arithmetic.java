package pek.grim.reduction;

import java.math.BigDecimal;
import java.math.BigInteger;
import pek.terms.Flt;
import pek.terms.Indicator;
import pek.terms.Int;
import pek.terms.Term;

/** The arithmetic operators, on 64-bit integers and floats. Overflow is an error. */
final class Arithmetic {
  private Arithmetic() {}

  static int compare(Term left, Term right) {
    if (left instanceof Int a && right instanceof Int b) {
      return Long.compare(a.value(), b.value());
    }
    return real(left) < real(right) ? -1 : real(left) > real(right) ? 1 : 0;
  }

  /** Applies an operator to as many of the operands as it takes. */
  static Term apply(Indicator operator, Term left, Term right) {
    try {
      return switch (operator.arity()) {
        case 1 -> unary(operator, left);
        case 2 -> binary(operator, left, right);
        default -> throw unknown(operator);
      };
    } catch (ArithmeticException e) {
      throw GoalError.evaluation("int_overflow");
    }
  }

  private static Term unary(Indicator operator, Term x) {
    boolean whole = x instanceof Int;
    return switch (operator.name()) {
      case "+" -> x;
      case "-" -> whole ? new Int(Math.negateExact(integer(x))) : finite(-real(x));
      case "abs" -> whole ? new Int(Math.absExact(integer(x))) : finite(Math.abs(real(x)));
      case "sign" -> whole ? new Int(Long.signum(integer(x))) : finite(Math.signum(real(x)));
      case "\\" -> new Int(~integer(x));
      case "float" -> finite(real(x));
      case "sqrt" -> finite(Math.sqrt(real(x)));
      case "floor" -> whole ? x : truncated(Math.floor(real(x)));
      case "ceiling" -> whole ? x : truncated(Math.ceil(real(x)));
      case "truncate" -> whole ? x : truncated(real(x));
      default -> throw unknown(operator);
    };
  }

  private static Term binary(Indicator operator, Term x, Term y) {
    boolean whole = x instanceof Int && y instanceof Int;
    return switch (operator.name()) {
      case "+" ->
          whole ? new Int(Math.addExact(integer(x), integer(y))) : finite(real(x) + real(y));
      case "-" ->
          whole ? new Int(Math.subtractExact(integer(x), integer(y))) : finite(real(x) - real(y));
      case "*" ->
          whole ? new Int(Math.multiplyExact(integer(x), integer(y))) : finite(real(x) * real(y));
      case "/" -> finite(real(x) / nonZero(real(y)));
      case "**" -> power(real(x), real(y));
      case "//" -> new Int(quotient(integer(x), divisor(y)));
      case "div" -> new Int(floorQuotient(integer(x), divisor(y)));
      case "mod" -> new Int(Math.floorMod(integer(x), divisor(y)));
      case "rem" -> new Int(integer(x) % divisor(y));
      case "min" -> compare(x, y) <= 0 ? x : y;
      case "max" -> compare(x, y) >= 0 ? x : y;
      case "gcd" -> new Int(big(x).gcd(big(y)).longValueExact());
      case "^" -> whole ? new Int(power(integer(x), integer(y))) : power(real(x), real(y));
      case "/\\" -> new Int(integer(x) & integer(y));
      case "\\/" -> new Int(integer(x) | integer(y));
      case "xor" -> new Int(integer(x) ^ integer(y));
      case "<<" -> new Int(big(x).shiftLeft(distance(y)).longValueExact());
      case ">>" -> new Int(big(x).shiftRight(distance(y)).longValueExact());
      default -> throw unknown(operator);
    };
  }

  private static long quotient(long x, long y) {
    return y == -1 ? Math.negateExact(x) : x / y;
  }

  private static long floorQuotient(long x, long y) {
    return y == -1 ? Math.negateExact(x) : Math.floorDiv(x, y);
  }

  private static long power(long base, long exponent) {
    if (base == 1 || base == -1) {
      return exponent % 2 == 0 ? 1 : base;
    }
    if (exponent < 0) {
      throw base == 0
          ? GoalError.evaluation("zero_divisor")
          : GoalError.type("float", new Int(base));
    }
    return BigInteger.valueOf(base).pow((int) Math.min(exponent, Long.SIZE)).longValueExact();
  }

  private static Term power(double base, double exponent) {
    return finite(StrictMath.pow(exponent < 0 ? nonZero(base) : base, exponent));
  }

  private static Term truncated(double value) {
    return new Int(new BigDecimal(value).toBigInteger().longValueExact());
  }

  /** A shift by more than a word has the result, or the overflow, of a shift by a word. */
  private static int distance(Term bits) {
    return (int) Math.max(-Long.SIZE, Math.min(Long.SIZE, integer(bits)));
  }

  private static long divisor(Term number) {
    nonZero(integer(number));
    return integer(number);
  }

  private static double nonZero(double divisor) {
    if (divisor == 0) {
      throw GoalError.evaluation("zero_divisor");
    }
    return divisor;
  }

  private static long integer(Term number) {
    if (number instanceof Int integer) {
      return integer.value();
    }
    throw GoalError.type("integer", number);
  }

  private static BigInteger big(Term number) {
    return BigInteger.valueOf(integer(number));
  }

  private static double real(Term number) {
    return number instanceof Int integer ? integer.value() : ((Flt) number).value();
  }

  private static Term finite(double value) {
    if (!Double.isFinite(value)) {
      throw GoalError.evaluation(Double.isNaN(value) ? "undefined" : "float_overflow");
    }
    return new Flt(value);
  }

  private static GoalError unknown(Indicator operator) {
    return GoalError.type("evaluable", operator.toTerm());
  }
}
