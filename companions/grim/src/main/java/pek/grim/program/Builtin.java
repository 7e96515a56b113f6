package pek.grim.program;

import pek.terms.Indicator;

/** The built-in predicates: the paper's comparisons and {@code is}, and tests in their style. */
public enum Builtin {
  TRUE("true", 0),
  FAIL("fail", 0),
  FALSE("false", 0),
  IS("is", 2),
  LESS("<", 2),
  LESS_EQUAL("=<", 2),
  GREATER(">", 2),
  GREATER_EQUAL(">=", 2),
  EQUAL("=:=", 2),
  NOT_EQUAL("=\\=", 2),
  UNIFY("=", 2),
  NOT_UNIFIABLE("\\=", 2),
  IDENTICAL("==", 2),
  NOT_IDENTICAL("\\==", 2),
  VAR("var", 1),
  NONVAR("nonvar", 1),
  ATOM("atom", 1),
  INTEGER("integer", 1),
  FLOAT("float", 1),
  NUMBER("number", 1),
  ATOMIC("atomic", 1),
  COMPOUND("compound", 1),
  CALLABLE("callable", 1);

  private final Indicator indicator;

  Builtin(String name, int arity) {
    indicator = new Indicator(name, arity);
  }

  /** The built-in of this name, or null. */
  static Builtin of(Indicator name) {
    for (Builtin builtin : values()) {
      if (builtin.indicator.equals(name)) {
        return builtin;
      }
    }
    return null;
  }
}
