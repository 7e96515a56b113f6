package pek.compiler.ir;

/** What a mode declaration promises about an argument. */
public enum Mode {
  /** {@code +}: not an unbound variable. */
  IN,
  /** {@code -}: an unbound variable. */
  OUT,
  /** {@code ?}, or no declaration. */
  ANY
}
