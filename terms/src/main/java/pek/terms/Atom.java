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

  /** The standard order of names: by code point, which {@link String#compareTo} is not. */
  public static int compareNames(String a, String b) {
    int common = Math.min(a.length(), b.length());
    for (int i = 0; i < common; i++) {
      if (a.charAt(i) != b.charAt(i)) {
        return Integer.compare(a.codePointAt(i), b.codePointAt(i));
      }
    }
    return Integer.compare(a.length(), b.length());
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
