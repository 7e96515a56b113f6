package pek.kl1;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import pek.terms.source.Diagnostic;
import pek.terms.source.Diagnostics;

/** Emits the C file: the functions of the modules, and the tables that describe the program. */
final class ProgramEmitter {
  private final Program program;
  private final Diagnostics diagnostics;
  private final Symbols symbols = new Symbols();
  private final Constants constants;
  private final Map<String, Map<Predicate, Code>> modules = new LinkedHashMap<>();
  private final Map<Predicate, ModuleFunction> homes = new HashMap<>();

  /** A guard with a disjunction has its body compiled more than once. */
  private final Set<Diagnostic> errors = new LinkedHashSet<>();

  private final StringBuilder out = new StringBuilder();

  ProgramEmitter(Program program, Diagnostics diagnostics) {
    this.program = program;
    this.diagnostics = diagnostics;
    this.constants = new Constants(symbols, program);
  }

  String emit() {
    int margin = compilePredicates();
    Predicate main = program.find("main", "main", 0);
    if (main == null) {
      diagnostics.error(null, "the program has no main:main/0, which is where it starts");
    }
    diagnostics.throwIfErrors();

    List<ModuleFunction> functions = new ArrayList<>();
    modules.values().forEach(module -> functions.addAll(ModuleFunction.of(module, symbols)));
    functions.forEach(function -> function.predicates().forEach(p -> homes.put(p, function)));
    String descriptions = lines(symbols.predicates, this::describe);
    out.append("/* Compiled from KL1 by pek. */\n").append(RuntimeSources.INCLUDE).append('\n');
    atoms();
    table("enum", "  KL1_BOTTOM,\n" + lines(symbols.predicates, symbols::number));
    out.append(constants.definition()).append('\n');
    functions.forEach(function -> out.append(function.text()));
    table("static const struct kl1_predicate predicates[] =", "  {0},\n" + descriptions);
    table("static const struct kl1_operator operators[] =", operators());
    out.append(
        """
        #define COUNT(array) (sizeof array / sizeof array[0])

        int main(int argc, char **argv) {
          static const struct kl1_program program = {
            predicates, COUNT(predicates), %s, atoms, COUNT(atoms), operators, COUNT(operators),
            constants, COUNT(constants), %s, KL1_TRACED
          };
          return kl1_main(&program, argc, argv);
        }
        """
            .formatted(symbols.number(main), margin));
    return out.toString();
  }

  /** Compiles the program's predicates and all that they reach. Returns the heap's margin. */
  private int compilePredicates() {
    program.written().forEach(symbols::number);
    int mostCells = 0;
    int mostArguments = 0;
    for (int i = 0; i < symbols.predicates.size(); i++) {
      Predicate predicate = symbols.predicates.get(i);
      Context context = new Context(program, symbols, constants, predicate);
      Code code = new PredicateEmitter(context, e -> errors.addAll(e.diagnostics())).emit();
      modules.computeIfAbsent(predicate.module, m -> new LinkedHashMap<>()).put(predicate, code);
      mostCells = Math.max(mostCells, code.cells());
      mostArguments = Math.max(mostArguments, predicate.arity);
    }
    errors.forEach(diagnostics::add);
    // After a reduction, the next goal may be set aside before the heap is checked again.
    return mostCells + mostArguments + 2;
  }

  private static <T> String lines(Collection<T> items, Function<T, String> text) {
    return items.stream().map(text).map(line -> "  " + line + ",\n").collect(Collectors.joining());
  }

  private void table(String head, String lines) {
    out.append(head).append(" {\n").append(lines).append("};\n\n");
  }

  private void atoms() {
    List<String> numbered = new ArrayList<>();
    symbols.atoms.values().forEach(a -> numbered.add(a + " = KL1_ATOM(" + numbered.size() + ")"));
    table("enum", lines(numbered, line -> line));
    List<String> names = symbols.atoms.keySet().stream().map(Data::bytes).toList();
    table(
        "static const struct kl1_text atoms[] =",
        lines(names, name -> "{" + CText.literal(name) + ", " + name.length() + "}"));
  }

  private static String operators() {
    return lines(
        Syntax.written(),
        op -> "{" + CText.literal(op.name()) + ", \"" + op.type() + "\", " + op.priority() + "}");
  }

  private String describe(Predicate predicate) {
    List<String> source = new ArrayList<>(predicate.parameters);
    source.add(0, CText.excerpt(predicate.span.text()));
    return "{%s, %s, %s, %s, %s, %s, %s, %s, %s}"
        .formatted(
            homes.get(predicate).name,
            symbols.atom(predicate.module),
            symbols.atom(predicate.shown().name()),
            predicate.arity,
            "KL1_" + predicate.role,
            predicate.library ? "NULL" : literal(predicate.span.file().name()),
            predicate.span.line(),
            predicate.shown().arity(),
            predicate.isDerived() ? literal(String.join("\n", source)) : "NULL");
  }

  private static String literal(String text) {
    return CText.literal(Data.bytes(text));
  }
}
