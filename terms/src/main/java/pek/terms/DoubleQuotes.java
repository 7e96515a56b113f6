package pek.terms;

/** The values of the {@code double_quotes} flag: what {@code "text"} stands for. */
public enum DoubleQuotes {
  /** A list of character codes; the default. */
  CODES,
  /** A list of one-character atoms. */
  CHARS,
  /** An atom. */
  ATOM,
  /** For SWI-Prolog's programs: an atom, but a list of codes as a terminal of a grammar rule. */
  STRING;

  Term termFor(String text) {
    return this == CODES ? Terms.codes(text) : this == CHARS ? Terms.chars(text) : new Atom(text);
  }
}
