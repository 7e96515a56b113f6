package pek.terms;

import java.util.Optional;

/** The name and arity that identify a predicate or a functor. */
public record Indicator(String name, int arity) {
  /** The functor of {@code [Head|Tail]}. */
  public static final Indicator LIST_CELL = new Indicator(".", 2);

  /** The principal functor of an atom or compound term; empty for anything not callable. */
  public static Optional<Indicator> of(Term term) {
    if (term instanceof Struct struct) {
      return Optional.of(struct.indicator());
    }
    return term instanceof Atom atom
        ? Optional.of(new Indicator(atom.name(), 0))
        : Optional.empty();
  }

  /** The indicator that a term {@code Name/Arity} stands for; empty for any other term. */
  public static Optional<Indicator> fromTerm(Term term) {
    return term instanceof Struct pair
            && pair.is("/", 2)
            && pair.arg(0) instanceof Atom name
            && pair.arg(1) instanceof Int arity
            && arity.value() >= 0
            && arity.value() <= Integer.MAX_VALUE
        ? Optional.of(new Indicator(name.name(), (int) arity.value()))
        : Optional.empty();
  }

  /** The term {@code Name/Arity}, as error terms hold it. */
  public Struct toTerm() {
    return Struct.of("/", new Atom(name), new Int(arity));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Indicator that && arity == that.arity && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + arity;
  }

  @Override
  public String toString() {
    return Spelling.atom(name) + "/" + arity;
  }
}
