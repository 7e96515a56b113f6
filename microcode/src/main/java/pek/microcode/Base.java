package pek.microcode;

/** The base register of a process-memory access. */
public enum Base implements Operation {
  E,
  B
}
