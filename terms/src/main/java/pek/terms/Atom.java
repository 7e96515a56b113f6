package pek.terms;

import java.util.Objects;

/** A constant. Atoms are not interned: compare them with {@code equals}. */
public record Atom(String name) implements Term {
  /** The empty list. */
  public static final Atom NIL = new Atom("[]");

  /** The goal that succeeds. */
  public static final Atom TRUE = new Atom("true");

  public Atom {
    Objects.requireNonNull(name);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Atom atom && name.equals(atom.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return Spelling.atom(name);
  }
}
