package pek.terms;

import java.util.Objects;

/** A variable, equal only to itself. Its name is for people, and need not be unique. */
public final class Var implements Term {
  private final String name;

  /** Makes a variable that differs from all others. */
  public Var(String name) {
    this.name = Objects.requireNonNull(name);
  }

  /** The name in the source; {@code _} for an anonymous variable. */
  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }
}
