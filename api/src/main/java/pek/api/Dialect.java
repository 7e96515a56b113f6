package pek.api;

/** Whom a Prolog program follows where ISO and SWI-Prolog contradict each other. */
public enum Dialect {
  /** {@code 4/2} is {@code 2.0}, and {@code "text"} is a list of codes. */
  ISO,
  /** {@code 4/2} is {@code 2}, and {@code "text"} is no list. */
  SWI
}
