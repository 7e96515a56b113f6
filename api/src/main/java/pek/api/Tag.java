package pek.api;

/** A data word's tag. The last word of a skeleton has the {@code EOS_} form of its tag. */
public enum Tag {
  /** A plain number. A cell of the global stack with this tag is unbound. */
  RAW,
  INT,
  FLOAT,
  /** An atom. */
  LIT,
  FUNCTOR,
  EOS_INT,
  EOS_FLOAT,
  EOS_LIT,
  /** A variable: its cell is at frame plus value on the global stack. */
  GVAR,
  EOS_GVAR,
  /** Free for microprograms. */
  USER1,
  /** Free for microprograms. */
  USER2,
  LIST,
  EOS_LIST,
  STR,
  EOS_STR
}
