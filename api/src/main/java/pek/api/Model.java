package pek.api;

/** The machine's widths and capacities. */
public enum Model {
  /** The machine as it was: 14 bits of frame and 16 of value. */
  PEK_1984,
  /** 28 bits of frame and 32 of value, and memories that grow. */
  WIDE
}
