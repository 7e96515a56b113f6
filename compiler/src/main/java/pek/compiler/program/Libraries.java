package pek.compiler.program;

import java.util.List;
import pek.terms.Operator;
import pek.terms.Operators;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.source.Diagnostics;
import pek.terms.source.Span;

/** Other systems' libraries. Ours is always there, so loading one only checks that we cover it. */
public final class Libraries {
  private Libraries() {}

  /** The name in {@code library(Name)}, or null. */
  public static String name(Term file) {
    return file instanceof Struct library && library.is("library", 1)
        ? SourcePaths.name(library.arg(0))
        : null;
  }

  public static boolean covers(String name) {
    return switch (name) {
      case "lists", "apply", "apply_macros", "between", "format", "statistics", "listing" -> true;
      case "pairs", "ordsets", "assoc", "aggregate", "error", "debug", "random", "yall" -> true;
      case "dcg/basics", "dcg/high_order", "pio", "pure_input", "solution_sequences" -> true;
      case "option", "writef", "dif", "heaps", "plunit" -> true;
      case "readutil",
          "gensym",
          "occurs",
          "sort",
          "main",
          "dcgs",
          "system",
          "backcomp",
          "edinburgh" ->
          true;
      default -> false;
    };
  }

  static void load(String name, Operators operators, Span span, Diagnostics diagnostics) {
    if (name.startsWith("clp") || name.equals("chr")) {
      diagnostics.error(span, "constraints are not supported");
      // The one message says it all, so spare the user one for each constraint.
      for (String infix : List.of("#=", "#\\=", "#<", "#>", "#=<", "#>=", "in", "ins")) {
        operators.define(700, Operator.Type.XFX, infix);
      }
      operators.define(450, Operator.Type.XFX, "..");
    } else if (name.equals("tabling")) {
      diagnostics.error(span, "tabling is not supported");
    } else if (!covers(name)) {
      diagnostics.warning(
          span, "library(" + name + ") is not supported, so its predicates may be undefined");
    }
  }
}
