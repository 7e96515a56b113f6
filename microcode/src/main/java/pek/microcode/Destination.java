package pek.microcode;

import static pek.microcode.Timing.MEMORY_WRITE;
import static pek.microcode.Timing.REGISTER_WRITE;

import java.util.List;

/** What takes the word on the Y bus. Loading a memory's address register counts as using it. */
public enum Destination implements Operation {
  NONE(0, List.of()),
  FT1(REGISTER_WRITE, List.of(Unit.GLOBAL_STACK), Resource.FT1),
  FT2(REGISTER_WRITE, List.of(Unit.GLOBAL_STACK), Resource.FT2),
  /** The cell that FT1 addresses. Its address goes on the trail. */
  GS1(MEMORY_WRITE, trailed(), Resource.GLOBAL_STACK, Resource.FT1),
  GS2(MEMORY_WRITE, trailed(), Resource.GLOBAL_STACK, Resource.FT2),
  /** As GS1 if FT1 is an unbound variable and Y is not a variable; else a trap to TV. */
  BIND1(
      MEMORY_WRITE,
      trailed(),
      Resource.GLOBAL_STACK,
      Resource.FT1,
      Resource.RETURN_STACK,
      Resource.SEQUENCER),
  AD1(REGISTER_WRITE, List.of(Unit.COMMON_MEMORY), Resource.PORT1),
  AD2(REGISTER_WRITE, List.of(Unit.COMMON_MEMORY), Resource.PORT2),
  /** The word at AD1, which then advances. */
  WR1(MEMORY_WRITE, List.of(Unit.COMMON_MEMORY), Resource.PORT1),
  WR2(MEMORY_WRITE, List.of(Unit.COMMON_MEMORY), Resource.PORT2),
  PM(MEMORY_WRITE, List.of(Unit.PROCESS_MEMORY), Resource.PROCESS_MEMORY),
  /** A push on the hardware stack. */
  HS(MEMORY_WRITE, List.of(Unit.HARDWARE_STACK), Resource.HARDWARE_STACK),
  E(REGISTER_WRITE, List.of(Unit.PROCESS_MEMORY)),
  B(REGISTER_WRITE, List.of(Unit.PROCESS_MEMORY)),
  Q(REGISTER_WRITE, List.of(), Resource.Q),
  /** The sequencer's jump register. */
  JR(REGISTER_WRITE, List.of()),
  /** The sequencer's trap vector. */
  TV(REGISTER_WRITE, List.of()),
  /** Starts the undo circuit, which unwinds the trail until it has this many entries. */
  UNDO(REGISTER_WRITE, List.of(Unit.TRAIL_STACK)),
  /** A push on the coprocessor's stack. */
  CX(MEMORY_WRITE, List.of(Unit.CAM), Resource.COPROCESSOR_STACK);

  private final int delayNs;
  private final List<Unit> units;
  private final List<Resource> claims;

  Destination(int delayNs, List<Unit> units, Resource... claims) {
    this.delayNs = delayNs;
    this.units = units;
    this.claims = List.of(claims);
  }

  private static List<Unit> trailed() {
    return List.of(Unit.GLOBAL_STACK, Unit.TRAIL_STACK);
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
