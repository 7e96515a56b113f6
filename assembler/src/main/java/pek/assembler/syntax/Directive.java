package pek.assembler.syntax;

import java.util.ArrayList;
import java.util.List;

/** The words that start with a full stop. */
public enum Directive {
  CONST(false),
  ENTRY(false),
  ORG(false),
  INCLUDE(false),
  ONCE(false),
  MACRO(true),
  IF(true),
  ELSE(false),
  END(false),
  REPEAT(true),
  ERROR(false),
  ASIDE(true),
  FLUSH(false),
  TABLE(true),
  DATA(true),
  WORD(false),
  SPACE(false),
  SORTED(true),
  WEAK(false),
  NOTE(false),
  INTERN(false),
  INSTRUCTION(false),
  CLAUSE(false),
  UNIFICATION(true),
  INFERENCE(false),
  CASE(false),
  COMPACT(true),
  VERBATIM(true),
  DEAD(false),
  TRAP(false);

  private static final Directive[] ALL = values();

  /** Whether an {@code .end} belongs to it. */
  public final boolean opensBlock;

  public final String spelling = "." + Names.lowerCase(this);

  Directive(boolean opensBlock) {
    this.opensBlock = opensBlock;
  }

  /** The directive with this spelling, or null. */
  static Directive spelt(String text) {
    for (Directive directive : ALL) {
      if (directive.spelling.equals(text)) {
        return directive;
      }
    }
    return null;
  }

  public static List<String> spellings() {
    List<String> all = new ArrayList<>();
    for (Directive directive : ALL) {
      all.add(directive.spelling);
    }
    return all;
  }
}
