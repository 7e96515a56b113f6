package pek.microcode;

import java.util.List;

/** What drives the Y bus: the ALU, or a source bus through the bypass. */
public enum YSelect implements Operation {
  NONE,
  ALU,
  R,
  S;

  /** Whether the bypass carries the word. */
  public boolean isBypass() {
    return this == R || this == S;
  }

  @Override
  public List<Unit> units() {
    return isBypass() ? List.of(Unit.BYPASS) : List.of();
  }

  /** What it adds to a path of {@link Timing}. */
  int delayNs() {
    return isBypass() ? Timing.BYPASS : 0;
  }
}
