package pek.microcode;

/** The matching circuit's verdict on one molecule: the index into a dispatch table. */
public enum TermClass {
  /** A variable whose cell is bound. */
  REF,
  UNBOUND,
  INT,
  FLOAT,
  LIT,
  LIST,
  STR,
  /** Any other tag, the end-of-structure forms among them. */
  OTHER
}
