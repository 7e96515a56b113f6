package pek.assembler.pekcode;

import pek.terms.Indicator;

/** The names under which predicates appear among an image's symbols. */
public final class Symbols {
  private static final String EXTERNAL = "external ";

  private Symbols() {}

  /** Where calls of the predicate go. */
  public static String entry(Indicator predicate) {
    return predicate.toString();
  }

  /** The stand-in for a predicate that was called but not defined. */
  public static String external(Indicator predicate) {
    return EXTERNAL + predicate;
  }

  /** Whether a symbol names a stand-in. Its first word's immediate is the predicate's functor. */
  public static boolean isExternal(String symbol) {
    return symbol.startsWith(EXTERNAL);
  }
}
