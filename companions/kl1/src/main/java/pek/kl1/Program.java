package pek.kl1;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pek.terms.Atom;
import pek.terms.source.SourceException;
import pek.terms.source.Span;

/** The predicates of a program and of the library, and which of them a goal means. */
final class Program {
  private record Key(boolean library, String module, String name, int arity) {}

  private final Map<Key, Predicate> predicates = new LinkedHashMap<>();

  /** The predicate of that name, which starts at {@code span} if it is new. */
  Predicate define(boolean library, String module, String name, int arity, Span span) {
    return predicates.computeIfAbsent(
        new Key(library, module, name, arity),
        key -> new Predicate(module, name, arity, library, span));
  }

  /** The program's own predicates, in the order of the source. */
  List<Predicate> written() {
    return predicates.values().stream().filter(predicate -> !predicate.library).toList();
  }

  /** A predicate of the program, or else a public one of the library, or null. */
  Predicate find(String module, String name, int arity) {
    Predicate own = predicates.get(new Key(false, module, name, arity));
    return own != null || name.contains("/")
        ? own
        : predicates.get(new Key(true, module, name, arity));
  }

  /** What a body goal calls, or null. A program's predicates hide built-ins of the same name. */
  Predicate resolve(Goal goal, Predicate caller) {
    if (goal.target() != null) {
      return goal.target();
    }
    String module = goal.module() == null ? caller.module : goal.module();
    int arity = goal.args().size();
    if (caller.library) {
      return predicates.get(new Key(true, module, goal.name(), arity));
    }
    Predicate found = find(module, goal.name(), arity);
    return found == null && goal.module() == null ? find("builtin", goal.name(), arity) : found;
  }

  /** The error for a goal that calls nothing. */
  SourceException undefined(Goal goal) {
    List<String> namesakes = new ArrayList<>();
    boolean knownModule = goal.module() == null;
    for (Predicate other : predicates.values()) {
      knownModule |= other.module.equals(goal.module());
      if (other.name.equals(goal.name()) && find(other.module, other.name, other.arity) == other) {
        namesakes.add(new Atom(other.module) + ":" + other.shown());
      }
    }
    String hint = "";
    if (goal.is("is", 2)) {
      hint = "; KL1 evaluates with :=";
    } else if (!knownModule) {
      hint = "; none of the files holds the module " + new Atom(goal.module());
    } else if (!namesakes.isEmpty()) {
      hint = "; there is " + String.join(" and ", namesakes);
    }
    return new SourceException(goal.span(), "undefined predicate " + goal.indicator() + hint);
  }
}
