package pek.kl1;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import pek.terms.Var;

/** What is known at one point in a predicate's C code: which terms have names, and their types. */
final class Scope {
  final Code code;

  /** Where the clause's variables are. Any other is a {@link Place.Local}. */
  final Map<Var, Place> places = new HashMap<>();

  private final Map<Place, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Set<Place> demanded = new HashSet<>();
  private final Set<Step.HasType> facts = new HashSet<>();

  Scope(Code code, int arity) {
    this.code = code;
    for (int i = 0; i < arity; i++) {
      names.put(new Place.Argument(i), "a" + i);
    }
  }

  /** The scope of a block that starts here. */
  Scope inner() {
    Scope inner = new Scope(code, 0);
    inner.places.putAll(places);
    inner.names.putAll(names);
    inner.taken.addAll(taken);
    inner.demanded.addAll(demanded);
    inner.facts.addAll(facts);
    return inner;
  }

  Place placeOf(Var variable) {
    return places.getOrDefault(variable, new Place.Local(variable));
  }

  /** False for a variable that has not been made yet. */
  boolean isDefined(Var variable) {
    return !(placeOf(variable) instanceof Place.Local local) || names.containsKey(local);
  }

  /** Chooses the C variable that holds a place from now on. The caller declares it. */
  String name(Place place, String sourceName) {
    String name =
        sourceName.equals("_")
            ? CText.identifier("t", "" + taken.size(), taken)
            : CText.identifier("v_", sourceName, taken);
    names.put(place, name);
    return name;
  }

  /** Declares a C variable for a place, and returns its name. */
  String define(Place place, String sourceName, String value) {
    String name = name(place, sourceName);
    code.declare(name, value);
    return name;
  }

  /** A C expression for the term at a place. */
  String read(Place place) {
    if (names.containsKey(place) || !(place instanceof Place.Part part)) {
      return names.get(place);
    }
    String whole = read(part.whole());
    if (part.shape() instanceof Shape.ListCell) {
      return (part.index() == 0 ? "kl1_head(" : "kl1_tail(") + whole + ")";
    }
    return part.shape() instanceof Shape.Vector
        ? "kl1_item(" + whole + ", " + part.index() + ")"
        : "kl1_cells(" + whole + ")[" + (part.index() + 1) + "]";
  }

  /** Dereferences a place, or notes it as a reason to wait, and returns its name. */
  String demand(Place place) {
    if (demanded.add(place)) {
      String value = "kl1_demand(" + read(place) + ");";
      code.line(
          (names.containsKey(place) ? read(place) : "term " + name(place, "_")) + " = " + value);
    }
    return read(place);
  }

  /** Notes that the place holds a dereferenced term of a type. */
  void learn(Place place, String type) {
    facts.add(new Step.HasType(place, type));
    facts.add(new Step.HasType(place, "bound"));
    demanded.add(place);
  }

  boolean knows(Step.HasType fact) {
    return facts.contains(fact);
  }

  boolean isBound(Place place) {
    return knows(new Step.HasType(place, "bound"));
  }

  /** After a commitment, what other clauses waited for is no longer noted. */
  void forgetDemands() {
    demanded.removeIf(place -> !isBound(place));
  }
}
