package pek.kl1;

import java.util.ArrayList;
import java.util.List;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.ReadTerm;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;
import pek.terms.source.SourceException;

/**
 * A head or goal as it is written: {@code module:name(Arguments)-Pair+Argument}.
 *
 * @param module null unless it is named
 */
record Call(String module, String name, List<Argument> arguments) {
  /** One argument, or the name of a pair of them. */
  record Argument(Term term, boolean pair) {}

  static Call of(Term term, ReadTerm read) {
    if (term instanceof Struct outer && outer.is(":", 2) && outer.arg(0) instanceof Atom module) {
      Call inner = of(outer.arg(1), read);
      return inner.module != null ? inner : new Call(module.name(), inner.name, inner.arguments);
    }
    if (term instanceof Struct outer
        && !(outer.args().get(0) instanceof Var)
        && (outer.is("+", 2) || (outer.is("-", 2) && outer.arg(1) instanceof Var))) {
      Call inner = of(outer.arg(0), read);
      List<Argument> all = new ArrayList<>(inner.arguments);
      all.add(new Argument(outer.arg(1), outer.is("-", 2)));
      return new Call(inner.module, inner.name, all);
    }
    if (Indicator.of(term).isEmpty()) {
      throw new SourceException(
          read.spanOf(term), "expected a predicate's name here, but this is " + describe(term));
    }
    List<Argument> plain = Terms.arguments(term).stream().map(t -> new Argument(t, false)).toList();
    return new Call(null, Data.name(term), plain);
  }

  private static String describe(Term term) {
    return term instanceof Var ? "the variable " + term : "a number";
  }

  int arity() {
    return arguments.size() + (int) arguments.stream().filter(Argument::pair).count();
  }
}
