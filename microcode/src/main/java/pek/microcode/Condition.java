package pek.microcode;

import java.util.List;

/** What a branch tests. Every condition looks at the state from before its step. */
public enum Condition implements Operation {
  ALWAYS,
  ZERO,
  NEGATIVE,
  /** A carry out of an addition, a borrow out of a subtraction, or the bit shifted out. */
  CARRY,
  OVERFLOW,
  /** Signed R &lt; S after a subtraction: negative differs from overflow. */
  LESS,
  LESS_EQUAL,
  /** The tag in the flags equals the immediate tag. */
  TAG,
  /** The tag in the flags marks the end of a structure. */
  EOS,
  /** FT1's tag equals the immediate tag. */
  TAG1,
  TAG2,
  /** FT1 is a variable whose cell is bound. */
  REF1,
  REF2,
  /** FT1 is a variable whose cell is unbound. */
  UNBOUND1,
  UNBOUND2,
  /** FT1 and FT2 are the same variable, the same molecule or the same constant. */
  SAME,
  /** FT1 addresses a lower cell than FT2. */
  OLDER,
  Q_ZERO,
  HS_EMPTY,
  /** The coprocessor's last function succeeded. */
  CX_OK,
  CX_EMPTY;

  @Override
  public List<Unit> units() {
    return this == CX_OK || this == CX_EMPTY ? List.of(Unit.CAM) : List.of();
  }

  /** Whether the condition compares with the tag half of the immediate field. */
  public boolean readsImmediateTag() {
    return this == TAG || this == TAG1 || this == TAG2;
  }
}
