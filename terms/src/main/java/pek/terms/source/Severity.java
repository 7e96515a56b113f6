package pek.terms.source;

/** Whether a diagnostic stops the work. */
public enum Severity {
  /** The input cannot be used. */
  ERROR,
  /** The input can be used, but may not mean what its author thinks. */
  WARNING
}
