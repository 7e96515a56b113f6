package pek.terms;

import java.util.List;
import java.util.Objects;

/** A compound term, which has at least one argument. */
public record Struct(String name, List<Term> args) implements Term {
  public Struct {
    Objects.requireNonNull(name);
    args = List.copyOf(args);
    if (args.isEmpty()) {
      throw new IllegalArgumentException("a compound term needs an argument: " + name);
    }
  }

  /** Makes {@code name(args...)}. */
  public static Struct of(String name, Term... args) {
    return new Struct(name, List.of(args));
  }

  /** The number of arguments. */
  public int arity() {
    return args.size();
  }

  /** An argument, counted from 0. */
  public Term arg(int index) {
    return args.get(index);
  }

  /** Whether the principal functor is {@code name/arity}. */
  public boolean is(String name, int arity) {
    return args.size() == arity && this.name.equals(name);
  }

  /** Whether this is {@code [Head|Tail]}. */
  public boolean isListCell() {
    return is(".", 2);
  }

  /** The principal functor. */
  public Indicator indicator() {
    return new Indicator(name, arity());
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof Struct that)) {
      return false;
    }
    Subterms left = new Subterms(this);
    Subterms right = new Subterms(that);
    while (left.hasNext()) {
      Term a = left.next();
      Term b = right.next();
      if (a == b) {
        left.skipArguments();
        right.skipArguments();
      } else if (a instanceof Struct s
          ? !(b instanceof Struct t && t.is(s.name, s.arity()))
          : !a.equals(b)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (Subterms walk = new Subterms(this); walk.hasNext(); ) {
      Term term = walk.next();
      hash =
          31 * hash + (term instanceof Struct s ? s.name.hashCode() + s.arity() : term.hashCode());
    }
    return hash;
  }

  /** The term as writeq/1 writes it with the standard operators. */
  @Override
  public String toString() {
    return TermWriter.writeq(Operators.standard()).numberVars(false).text(this);
  }
}
