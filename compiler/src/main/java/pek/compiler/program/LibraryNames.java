package pek.compiler.program;

import pek.terms.Indicator;

/**
 * A predicate that a program may redefine, such as append/3, is {@code 'library:append'/3} in the
 * library's code, so that the library keeps calling its own.
 */
public final class LibraryNames {
  private static final String PREFIX = "library:";

  private LibraryNames() {}

  /** What the library's code calls a predicate. */
  public static Indicator ownName(Indicator name) {
    boolean fixed =
        name.name().startsWith("$")
            || name.name().startsWith(PREFIX)
            || StandardPredicates.contains(name);
    return fixed ? name : new Indicator(PREFIX + name.name(), name.arity());
  }

  /** What programs call a predicate. */
  public static Indicator publicName(Indicator name) {
    return name.name().startsWith(PREFIX)
        ? new Indicator(name.name().substring(PREFIX.length()), name.arity())
        : name;
  }
}
