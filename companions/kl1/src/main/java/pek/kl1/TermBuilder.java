package pek.kl1;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;
import pek.terms.source.Span;

/** Emits the code that makes terms on the heap. */
final class TermBuilder {
  private final Constants constants;
  private final Scope scope;
  private final Code code;
  private final Span span;
  private final Map<Term, Boolean> ground = new IdentityHashMap<>();

  TermBuilder(Constants constants, Scope scope, Span span) {
    this.constants = constants;
    this.scope = scope;
    this.code = scope.code;
    this.span = span;
  }

  /** Makes a term, and returns a C expression for it that does not depend on the heap pointer. */
  String build(Term term) {
    if (term instanceof Var variable) {
      return scope.isDefined(variable)
          ? scope.read(scope.placeOf(variable))
          : define(variable, code.newVariable());
    }
    return isGround(term) ? constants.add(term, span) : compound((Struct) term);
  }

  List<String> build(List<Term> terms) {
    return terms.stream().map(this::build).toList();
  }

  private String define(Var variable, String value) {
    return scope.define(scope.placeOf(variable), variable.name(), value);
  }

  private boolean isGround(Term term) {
    if (!(term instanceof Struct struct)) {
      return !(term instanceof Var);
    }
    Boolean known = ground.get(term);
    if (known == null) {
      known = true;
      for (Term arg : struct.args()) {
        known &= isGround(arg);
      }
      ground.put(term, known);
    }
    return known;
  }

  /** A new variable lives in the cell where it first occurs, unless that is a vector's. */
  private String compound(Struct term) {
    boolean vector = Data.isVector(term);
    String[] parts = new String[term.arity()];
    for (int i = 0; i < parts.length; i++) {
      if (vector || !(term.arg(i) instanceof Var)) {
        parts[i] = build(term.arg(i));
      }
    }
    int at = 0;
    if (!Data.isList(term)) {
      code.line("hp[" + at++ + "] = " + constants.header(term) + ";");
    }
    for (int i = 0; i < parts.length; i++, at++) {
      if (term.arg(i) instanceof Var variable && !scope.isDefined(variable)) {
        code.line("kl1_variable(hp + " + at + ");");
        define(variable, "(term)(hp + " + at + ")");
      } else {
        code.line("hp[" + at + "] = " + (parts[i] != null ? parts[i] : build(term.arg(i))) + ";");
      }
    }
    String value = Data.isList(term) ? "KL1_LIST(hp)" : "KL1_OBJECT(hp)";
    String name =
        define(
            new Var("_"),
            vector ? "kl1_array(KL1_VECTOR, " + parts.length + ", " + value + ")" : value);
    code.advance(at);
    return name;
  }
}
