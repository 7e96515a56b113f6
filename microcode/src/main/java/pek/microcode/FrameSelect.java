package pek.microcode;

/** Where the frame part of the ALU's result comes from. */
public enum FrameSelect implements Operation {
  R,
  S,
  /** R's value part: the way a number becomes a frame. */
  R_VALUE,
  ZERO
}
