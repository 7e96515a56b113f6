package pek.kl1;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The C function of a module, or of a stretch of a large one. */
final class ModuleFunction {
  /** A C compiler's time grows faster than a function does: gcc takes minutes over 50,000 lines. */
  private static final int MOST_LINES = 4000;

  final String name;

  private final Symbols symbols;
  private final Map<Predicate, Code> predicates = new LinkedHashMap<>();
  private final StringBuilder out = new StringBuilder();
  private int lines;

  private ModuleFunction(String module, Symbols symbols) {
    this.name = symbols.newFunction(module);
    this.symbols = symbols;
  }

  /** Shares out a module's predicates in order, each with those that are derived from it. */
  static List<ModuleFunction> of(Map<Predicate, Code> module, Symbols symbols) {
    Map<Predicate, List<Predicate>> families = new LinkedHashMap<>();
    module.keySet().forEach(p -> families.computeIfAbsent(p.owner, k -> new ArrayList<>()).add(p));
    List<ModuleFunction> functions = new ArrayList<>();
    ModuleFunction last = null;
    for (Predicate predicate : families.values().stream().flatMap(List::stream).toList()) {
      Code code = module.get(predicate);
      if (last == null || last.lines + code.lineCount() > MOST_LINES) {
        last = new ModuleFunction(predicate.module, symbols);
        functions.add(last);
      }
      last.predicates.put(predicate, code);
      last.lines += code.lineCount();
    }
    return functions;
  }

  Set<Predicate> predicates() {
    return predicates.keySet();
  }

  String text() {
    Set<Predicate> named = new LinkedHashSet<>(predicates());
    predicates.values().forEach(code -> named.addAll(code.successors));
    TreeSet<Integer> arities = new TreeSet<>();
    named.forEach(predicate -> arities.add(predicate.arity));

    out.append(lines > MOST_LINES ? "KL1_HUGE " : "");
    out.append("static void " + name + "(void) {\n  KL1_ENTER();\n");
    for (int i = 0; i < arities.last(); i++) {
      out.append("  term a" + i + " = 0;\n");
    }
    out.append("  size_t predicate;\n  bool ready;\n  goto proceed;\n\n");
    named.forEach(this::predicate);
    out.append("/* Takes the next goal, and returns if it belongs to another function. */\n");
    out.append("proceed:\n  switch (kl1_name(goals)) {\n");
    predicates().forEach(this::dispatch);
    out.append("  default:\n    KL1_LEAVE();\n    return;\n  }\n\n");
    out.append("/* Puts back a goal that was interrupted, must wait, or has failed. */\n");
    for (int i = arities.last(); i >= 0; i--) {
      out.append(arities.contains(i) ? "save_" + i + ":\n" : "");
      out.append(i > 0 ? "  hp[" + (i + 1) + "] = a" + (i - 1) + ";\n" : "");
    }
    return out.append("  KL1_LEAVE();\n  kl1_set_aside(predicate, ready);\n}\n\n").toString();
  }

  /** A jump to a predicate in another stretch of the module goes by way of the goal stack. */
  private void predicate(Predicate predicate) {
    Code code = predicates.get(predicate);
    String title = (predicate.isDerived() ? "part of " : "") + predicate.shown();
    out.append(CText.comment(code == null ? title + ", in another function" : title)).append('\n');
    out.append(
        code == null
            ? symbols.label(predicate) + ":\n  " + symbols.setAside(predicate, true) + "\n"
            : code.text());
    out.append('\n');
  }

  private void dispatch(Predicate predicate) {
    out.append("  case " + symbols.number(predicate) + ":\n");
    for (int i = 0; i < predicate.arity; i++) {
      out.append("    a" + i + " = kl1_cells(goals)[" + (i + 2) + "];\n");
    }
    out.append("    goals = kl1_cells(goals)[1];\n    goto " + symbols.label(predicate) + ";\n");
  }
}
