package pek.kl1;

import java.util.List;
import java.util.function.Function;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;
import pek.terms.source.Span;

/**
 * A goal in a guard or body, with all shorthand spelled out.
 *
 * @param module null unless the goal names one
 * @param priority an expression, or null to inherit the parent's
 * @param target the predicate, if the compiler made it for this goal; otherwise null
 */
record Goal(
    String module, String name, List<Term> args, Span span, Term priority, Predicate target) {
  Goal(String name, List<Term> args, Span span) {
    this(null, name, args, span, null, null);
  }

  static Goal unify(Term left, Term right, Span span) {
    return new Goal("=", List.of(left, right), span);
  }

  boolean is(String name, int arity) {
    return target == null && isBuiltinModule() && this.name.equals(name) && args.size() == arity;
  }

  boolean isBuiltinModule() {
    return module == null || module.equals("builtin");
  }

  Term arg(int index) {
    return args.get(index);
  }

  Goal withArgs(List<Term> args) {
    return new Goal(module, name, args, span, priority, target);
  }

  Goal at(Term priority) {
    return new Goal(module, name, args, span, priority, target);
  }

  Goal substitute(Function<Var, Term> replacement) {
    return withArgs(args.stream().map(arg -> Terms.substitute(arg, replacement)).toList())
        .at(priority == null ? null : Terms.substitute(priority, replacement));
  }

  /** Those of the arguments and of the priority. */
  List<Var> variables() {
    return Terms.variables(Terms.list(args, priority == null ? Atom.NIL : priority));
  }

  /** The goal's predicate as messages name it. */
  String indicator() {
    return (module == null ? "" : new Atom(module) + ":") + new Indicator(name, args.size());
  }
}
