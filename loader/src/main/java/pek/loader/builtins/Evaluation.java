package pek.loader.builtins;

import pek.loader.host.Call;
import pek.loader.memory.PrologError;
import pek.terms.Flt;
import pek.terms.Indicator;
import pek.terms.Int;
import pek.terms.Term;
import pek.terms.Var;

/** The host's part of arithmetic: floats, and the errors. See {@code evaluate.uasm}. */
public final class Evaluation {
  private Evaluation() {}

  /** The value of the one operand, which is not a number and has no row among the evaluables. */
  public static Term leaf(Call call) {
    Indicator functor = call.molecules().functor(call.word(0));
    if (functor == null && call.arg(0) instanceof Var) {
      throw PrologError.instantiation();
    }
    functor = functor != null ? functor : Indicator.of(call.arg(0)).orElseThrow();
    throw PrologError.type("evaluable", functor.toTerm());
  }

  /** The operands are a functor word and two numbers, of which a unary operation uses the first. */
  public static Term apply(Call call) {
    if (call.arg(2).equals(new Int(0))) {
      throw PrologError.evaluation("zero_divisor");
    }
    throw PrologError.evaluation("int_overflow").because(call.environment().store().integerRange());
  }

  /** The sign of the difference of two numbers, of which at least one is a float. */
  public static int compare(Term left, Term right) {
    return (int) Math.signum(real(left) - real(right));
  }

  private static double real(Term number) {
    return number instanceof Flt real ? real.value() : ((Int) number).value();
  }
}
