package pek.microcode;

/** Where the tag part of the ALU's result comes from. */
public enum TagSelect implements Operation {
  R,
  S,
  /** R's tag without its end-of-structure mark. */
  R_TERM,
  /** The tag half of the immediate field. */
  IMM
}
