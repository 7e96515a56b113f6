package pek.kl1;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pek.terms.Atom;
import pek.terms.Term;
import pek.terms.source.Span;

/** Numbers and names in C for the atoms and predicates that the program uses. */
final class Symbols {
  /** Each atom's name in C, in the order of their numbers. */
  final Map<String, String> atoms = new LinkedHashMap<>();

  /** In the order of their numbers, which start at 1. Naming a predicate adds it here. */
  final List<Predicate> predicates = new ArrayList<>();

  private final Map<Predicate, String> numbers = new HashMap<>();
  private final Map<Predicate, String> labels = new HashMap<>();
  private final Map<String, Set<String>> labelsByModule = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  Symbols() {
    atoms.put("[]", CText.identifier("A_", "NIL", taken));
    atoms.put(".", CText.identifier("A_", "DOT", taken));
  }

  String atom(String name) {
    return atoms.computeIfAbsent(name, text -> CText.identifier("A_", text, taken));
  }

  /** An atom or integer. */
  String atomic(Term term) {
    return term instanceof Atom atom ? atom(atom.name()) : "KL1_INT(" + term + ")";
  }

  String functor(String name, int arity) {
    return "KL1_FUNCTOR(" + atom(name) + ", " + arity + ")";
  }

  String number(Predicate predicate) {
    return numbers.computeIfAbsent(
        predicate,
        key -> {
          predicates.add(key);
          return CText.identifier("P_", key.module + "_" + stem(key), taken);
        });
  }

  /** The arguments that tell the runtime where an error happened. */
  String site(Predicate predicate, Span span) {
    return number(predicate) + ", " + span.line();
  }

  /** The statements that put back a goal whose arguments are in the registers. */
  String setAside(Predicate predicate, boolean ready) {
    return "predicate = %s; ready = %b; goto save_%s;"
        .formatted(number(predicate), ready, predicate.arity);
  }

  String label(Predicate predicate) {
    number(predicate);
    Set<String> inModule = labelsByModule.computeIfAbsent(predicate.module, m -> new HashSet<>());
    return labels.computeIfAbsent(predicate, key -> CText.identifier("p_", stem(key), inModule));
  }

  String newFunction(String module) {
    return CText.identifier("module_", module, taken);
  }

  private static String stem(Predicate predicate) {
    return predicate.shown().name()
        + (predicate.isDerived() ? "_line_" + predicate.span.line() : "_" + predicate.arity);
  }
}
