package pek.compiler.ir;

import java.util.HashMap;
import java.util.Map;
import pek.assembler.pekcode.Opcode;
import pek.terms.Indicator;

/** The built-in predicates that are compiled in place. */
public enum Builtin {
  UNIFY("=", Kind.BINDING, Opcode.UNIFY),
  IS("is", Kind.BINDING, Opcode.EVAL),
  VAR("var", Kind.TYPE_TEST, Opcode.TEST_VAR),
  NONVAR("nonvar", Kind.TYPE_TEST, Opcode.TEST_NONVAR),
  ATOM("atom", Kind.TYPE_TEST, Opcode.TEST_ATOM),
  INTEGER("integer", Kind.TYPE_TEST, Opcode.TEST_INTEGER),
  FLOAT("float", Kind.TYPE_TEST, Opcode.TEST_FLOAT),
  NUMBER("number", Kind.TYPE_TEST, Opcode.TEST_NUMBER),
  ATOMIC("atomic", Kind.TYPE_TEST, Opcode.TEST_ATOMIC),
  COMPOUND("compound", Kind.TYPE_TEST, Opcode.TEST_COMPOUND),
  CALLABLE("callable", Kind.TYPE_TEST, Opcode.TEST_CALLABLE),
  IDENTICAL("==", Kind.TERM_TEST, Opcode.TEST_IDENTICAL),
  NOT_IDENTICAL("\\==", Kind.TERM_TEST, Opcode.TEST_NOT_IDENTICAL),
  LESS("<", Kind.COMPARISON, Opcode.TEST_LESS),
  LESS_EQUAL("=<", Kind.COMPARISON, Opcode.TEST_LESS_EQUAL),
  GREATER(">", Kind.COMPARISON, Opcode.TEST_GREATER),
  GREATER_EQUAL(">=", Kind.COMPARISON, Opcode.TEST_GREATER_EQUAL),
  EQUAL("=:=", Kind.COMPARISON, Opcode.TEST_EQUAL),
  NOT_EQUAL("=\\=", Kind.COMPARISON, Opcode.TEST_NOT_EQUAL);

  /** All but {@code BINDING} only look at their arguments, so failing needs no choice point. */
  public enum Kind {
    BINDING,
    TYPE_TEST,
    TERM_TEST,
    COMPARISON
  }

  private static final Map<Indicator, Builtin> BY_NAME = byName();

  private final Indicator indicator;
  private final Kind kind;
  private final Opcode opcode;

  Builtin(String name, Kind kind, Opcode opcode) {
    this.indicator = new Indicator(name, kind == Kind.TYPE_TEST ? 1 : 2);
    this.kind = kind;
    this.opcode = opcode;
  }

  private static Map<Indicator, Builtin> byName() {
    Map<Indicator, Builtin> map = new HashMap<>();
    for (Builtin builtin : values()) {
      map.put(builtin.indicator, builtin);
    }
    return map;
  }

  /** The built-in of this name, or null. */
  public static Builtin of(Indicator indicator) {
    return BY_NAME.get(indicator);
  }

  public Kind kind() {
    return kind;
  }

  public Opcode opcode() {
    return opcode;
  }
}
