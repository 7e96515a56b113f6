package pek.loader.builtins;

import java.util.List;
import pek.emulator.Machine;
import pek.loader.host.Call;
import pek.loader.host.Environment;
import pek.loader.memory.BadRequest;
import pek.loader.memory.PrologError;
import pek.loader.memory.Store;
import pek.microcode.Model;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Flt;
import pek.terms.Indicator;
import pek.terms.Int;
import pek.terms.Term;

/**
 * The host's part of arithmetic: floats, and the errors. See {@code evaluate.uasm}. Functions come
 * from {@link StrictMath}, so that every host gives the same bits.
 */
public final class Evaluation {
  private Evaluation() {}

  /** The value of the one operand, which is not a number and has no row among the evaluables. */
  public static Term leaf(Call call) {
    Indicator functor = call.molecules().functor(call.word(0));
    if (functor != null) {
      return listOfOne(call, functor);
    }
    Machine machine = call.environment().store().machine();
    String name = Args.atom(call.arg(0));
    return switch (name) {
      case "pi" -> new Flt(Math.PI);
      case "e" -> new Flt(Math.E);
      case "inf", "infinite" -> new Flt(Double.POSITIVE_INFINITY);
      case "nan" -> new Flt(Double.NaN);
      case "epsilon" -> new Flt(Math.ulp(1.0));
      case "max_integer", "max_tagged_integer" -> new Int(machine.model().maxInteger());
      case "min_integer", "min_tagged_integer" -> new Int(machine.model().minInteger());
      case "random", "random_float" -> new Flt(call.environment().random().nextDouble());
      case "cputime" -> new Flt(machine.timeNs() / 1e9);
      case "realtime" -> new Int(machine.timeNs() / 1_000_000_000);
      default -> throw PrologError.type("evaluable", new Indicator(name, 0).toTerm());
    };
  }

  /** {@code "a"} is its character's code. */
  private static Term listOfOne(Call call, Indicator functor) {
    long list = call.word(0);
    if (Word.tag(list) == Tag.LIST && Args.isNil(call, call.molecules().argument(list, 1))) {
      Term item = call.readback().tree(call.molecules().argument(list, 0));
      return new Int(Args.isCharacter(item) ? Args.character(item) : Args.integer(item));
    }
    throw PrologError.type("evaluable", functor.toTerm());
  }

  /** The operands are a functor word and two numbers, of which a unary operation uses the first. */
  public static Term apply(Call call) {
    Store store = call.environment().store();
    Indicator functor = store.functor(call.word(0));
    if (functor == null) {
      throw new BadRequest("evaluate takes a functor and two numbers");
    }
    try {
      Term result =
          functor.arity() == 1
              ? unary(functor.name(), call.arg(1), call.environment())
              : binary(
                  functor.name(), call.arg(1), call.arg(2), call.environment().flags().isSwi());
      Model model = store.machine().model();
      if (result == null
          || result instanceof Int n
              && (n.value() < model.minInteger() || n.value() > model.maxInteger())) {
        throw PrologError.evaluation("int_overflow")
            .because(store.integerRange() + "; big integers are not supported");
      }
      return result;
    } catch (PrologError e) {
      throw PrologError.thrown(e.ball(functor));
    }
  }

  /** Null where the microcode has found that the integer result overflows. */
  private static Term unary(String name, Term operand, Environment environment) {
    if (operand instanceof Int && environment.flags().isIso() && takesOnlyFloats(name)) {
      throw PrologError.type("float", operand);
    }
    double x = real(operand);
    return switch (name) {
      case "-" -> operand instanceof Int ? null : new Flt(-x);
      case "abs" -> operand instanceof Int ? null : new Flt(Math.abs(x));
      case "+", "float" -> new Flt(x);
      case "sign" -> new Flt(Math.signum(x));
      case "\\", "msb" -> {
        Args.integer(operand);
        throw PrologError.evaluation("undefined");
      }
      case "floor" -> whole(Math.floor(x));
      case "ceiling" -> whole(Math.ceil(x));
      case "truncate", "trunc" -> whole(x);
      case "round" ->
          environment.flags().isSwi()
              ? unary("integer", operand, environment)
              : whole(Double.isFinite(x) ? Math.round(x) : x);
      case "integer" -> whole(Math.signum(x) * Math.round(Math.abs(x)));
      case "random" -> {
        if (Args.integer(operand) <= 0) {
          throw PrologError.evaluation("undefined");
        }
        yield new Int(environment.random().nextInt((int) x));
      }
      default -> checked(function(name, x), x, x);
    };
  }

  private static boolean takesOnlyFloats(String name) {
    return name.startsWith("float_")
        || List.of("truncate", "round", "ceiling", "floor").contains(name);
  }

  private static double function(String name, double x) {
    return switch (name) {
      case "float_integer_part" -> x < 0 ? Math.ceil(x) : Math.floor(x);
      case "float_fractional_part" -> x % 1;
      case "sqrt" -> Math.sqrt(x);
      case "exp" -> StrictMath.exp(x);
      case "log" -> log(x);
      case "log2" -> log2(x);
      case "log10" -> x > 0 ? StrictMath.log10(x) : Double.NaN;
      case "sin" -> StrictMath.sin(x);
      case "cos" -> StrictMath.cos(x);
      case "tan" -> StrictMath.tan(x);
      case "asin" -> StrictMath.asin(x);
      case "acos" -> StrictMath.acos(x);
      case "atan" -> StrictMath.atan(x);
      case "sinh" -> StrictMath.sinh(x);
      case "cosh" -> StrictMath.cosh(x);
      case "tanh" -> StrictMath.tanh(x);
      case "asinh" -> Math.copySign(inverseHyperbolic(Math.abs(x), StrictMath.hypot(x, 1)), x);
      case "acosh" -> inverseHyperbolic(Math.sqrt(x - 1) * Math.sqrt(x + 1), x);
      case "atanh" ->
          Math.abs(x) < 1 ? (StrictMath.log1p(x) - StrictMath.log1p(-x)) / 2 : Double.NaN;
      default -> throw PrologError.type("evaluable", new Indicator(name, 1).toTerm());
    };
  }

  /**
   * The number that has this sinh and cosh, without cancellation near 0 or overflow far from it.
   */
  private static double inverseHyperbolic(double sinh, double cosh) {
    return sinh > 1e9
        ? StrictMath.log(sinh) + StrictMath.log(2)
        : StrictMath.log1p(sinh + sinh * sinh / (1 + cosh));
  }

  private static double log(double x) {
    return x > 0 ? StrictMath.log(x) : Double.NaN;
  }

  /** Exact for a power of two. */
  private static double log2(double x) {
    int exponent = Math.getExponent(x);
    return x == Math.scalb(1.0, exponent) ? exponent : log(x) / StrictMath.log(2);
  }

  private static Term binary(String name, Term left, Term right, boolean swi) {
    double x = real(left);
    double y = real(right);
    boolean integers = left instanceof Int && right instanceof Int;
    return switch (name) {
      case "+" -> integers ? null : checked(x + y, x, y);
      case "-" -> integers ? null : checked(x - y, x, y);
      case "*" -> integers ? null : checked(x * y, x, y);
      case "/" -> swi && integers && x % y == 0 ? null : checked(x / divisor(y), x, y);
      case "min" -> y < x ? right : left;
      case "max" -> y > x ? right : left;
      case "**", "^" -> {
        divisor(y < 0 ? x : 1);
        if (!integers || name.equals("**") && (!swi || y < 0)) {
          yield checked(StrictMath.pow(x, y), x, y);
        } else if (y < 0) {
          throw PrologError.type("float", left);
        }
        yield null;
      }
      case "atan2", "atan" -> checked(x == 0 && y == 0 ? Double.NaN : StrictMath.atan2(x, y), x, y);
      case "log" -> checked(log(y) / divisor(log(x)), x, y);
      case "copysign" -> new Flt(Math.copySign(x, y));
      default -> {
        Args.integer(left);
        Args.integer(right);
        divisor(name.equals("gcd") || name.equals("lcm") ? 1 : y);
        yield null;
      }
    };
  }

  private static double divisor(double value) {
    if (value == 0) {
      throw PrologError.evaluation("zero_divisor");
    }
    return value;
  }

  /** Infinities and NaN are errors, unless an operand was one already. */
  private static Term checked(double result, double x, double y) {
    if (Double.isNaN(result) && !Double.isNaN(x) && !Double.isNaN(y)) {
      throw PrologError.evaluation("undefined");
    } else if (Double.isInfinite(result) && Double.isFinite(x) && Double.isFinite(y)) {
      throw PrologError.evaluation("float_overflow");
    }
    return new Flt(result);
  }

  private static Term whole(double value) {
    if (Double.isNaN(value)) {
      throw PrologError.evaluation("undefined");
    }
    return new Int((long) value);
  }

  /** The sign of the difference of two numbers, of which at least one is a float. */
  public static int compare(Term left, Term right) {
    double x = real(left);
    double y = real(right);
    if (Double.isNaN(x) || Double.isNaN(y)) {
      throw PrologError.evaluation("undefined");
    }
    return x == y ? 0 : Double.compare(x, y);
  }

  static double real(Term number) {
    return number instanceof Flt real ? real.value() : Args.integer(number);
  }
}
