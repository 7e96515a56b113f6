package pek.microcode;

/**
 * The matching circuit's verdict on FT1 and FT2: the index into a match table. The first case that
 * applies is taken.
 */
public enum PairClass {
  /** FT1 is a bound variable. */
  REF1,
  /** FT2 is a bound variable. */
  REF2,
  /** {@link Condition#SAME} holds. */
  SAME,
  /** FT1 is unbound, and FT2 is not a variable with a higher address. */
  UNBOUND1,
  /** FT2 is unbound. */
  UNBOUND2,
  /** Both are lists. */
  LISTS,
  /** Both are structures. */
  STRUCTURES,
  DIFFERENT
}
