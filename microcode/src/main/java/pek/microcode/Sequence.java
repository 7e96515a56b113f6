package pek.microcode;

import java.util.List;

/** What the sequencer does if the step's condition holds. Otherwise it takes the next word. */
public enum Sequence implements Operation {
  /** The code of a word that was never loaded. Executing it is a fault. */
  EMPTY(0, null),
  NEXT(0, null),
  GOTO(Timing.BRANCH, Unit.JUMP, Resource.IMMEDIATE),
  CALL(Timing.BRANCH, Unit.JUMP, Resource.IMMEDIATE, Resource.RETURN_STACK),
  RETURN(Timing.BRANCH, Unit.JUMP, Resource.RETURN_STACK),
  GOTO_JR(Timing.BRANCH, Unit.JUMP),
  /** To the target plus FT1's {@link TermClass}. */
  DISPATCH1(Timing.MULTIWAY, Unit.MULTIWAY_JUMP, Resource.IMMEDIATE),
  DISPATCH2(Timing.MULTIWAY, Unit.MULTIWAY_JUMP, Resource.IMMEDIATE),
  /** To the target plus the {@link PairClass} of FT1 and FT2. */
  MATCH(Timing.MULTIWAY, Unit.MULTIWAY_JUMP, Resource.IMMEDIATE),
  /** Stops until the host has served the mailbox. */
  HOST(0, null, Resource.SEQUENCER),
  HALT(0, null, Resource.SEQUENCER);

  /** The length of the table that a multiway jump goes into. */
  public static final int TABLE_WORDS = 8;

  private final int delayNs;
  private final List<Unit> units;
  private final List<Resource> claims;

  Sequence(int delayNs, Unit unit, Resource... claims) {
    this.delayNs = delayNs;
    this.units = unit == null ? List.of() : List.of(unit);
    this.claims = List.of(claims);
  }

  /** Whether the immediate field holds a control-store address. */
  public boolean hasTarget() {
    return claims.contains(Resource.IMMEDIATE);
  }

  /** The number of words, from the target on, that it can go to. */
  public int targets() {
    return units.contains(Unit.MULTIWAY_JUMP) ? TABLE_WORDS : hasTarget() ? 1 : 0;
  }

  @Override
  public List<Resource> claims() {
    return claims;
  }

  @Override
  public List<Unit> units() {
    return units;
  }

  /** What it adds to a path of {@link Timing}. */
  int delayNs() {
    return delayNs;
  }
}
