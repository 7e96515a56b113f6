package pek.loader.builtins;

import pek.loader.host.Call;
import pek.terms.Indicator;
import pek.terms.StandardOrder;

/** The host's part of the standard order of terms. */
public final class Ordering {
  private Ordering() {}

  /** The order of the two operands, which are not variables and differ at their top. */
  public static int ofPrincipalFunctors(Call call) {
    Indicator left = call.molecules().functor(call.word(0));
    Indicator right = call.molecules().functor(call.word(1));
    if (left == null && right == null) {
      return Integer.signum(new StandardOrder().compare(call.arg(0), call.arg(1)));
    } else if (left == null || right == null) {
      return left == null ? -1 : 1;
    }
    int byArity = Integer.compare(left.arity(), right.arity());
    return byArity != 0
        ? byArity
        : Integer.signum(StandardOrder.compareNames(left.name(), right.name()));
  }
}
