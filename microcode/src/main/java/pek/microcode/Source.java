package pek.microcode;

import java.util.List;

/** What drives the R or the S bus. Codes 1 to 32 are the register file. */
public enum Source implements Operation {
  NONE(0, null),
  ARG1,
  ARG2,
  ARG3,
  ARG4,
  ARG5,
  ARG6,
  ARG7,
  ARG8,
  ARG9,
  ARG10,
  ARG11,
  ARG12,
  ARG13,
  ARG14,
  ARG15,
  ARGS,
  GT,
  CP,
  CB,
  WK0,
  WK1,
  WK2,
  WK3,
  WK4,
  WK5,
  WK6,
  WK7,
  WK8,
  WK9,
  WK10,
  WK11,
  WK12,
  /** The immediate field's tag and value, with frame 0. */
  IMM(Timing.REGISTER_READ, null, Resource.IMMEDIATE),
  /** The word at AD1 with AD1's frame; AD1 then advances. */
  RD1(Timing.REGISTER_READ, Unit.COMMON_MEMORY, Resource.PORT1),
  RD2(Timing.REGISTER_READ, Unit.COMMON_MEMORY, Resource.PORT2),
  /** The global-stack cell that FT1 addresses. */
  GS1(Timing.MEMORY_READ, Unit.GLOBAL_STACK, Resource.GLOBAL_STACK, Resource.FT1),
  GS2(Timing.MEMORY_READ, Unit.GLOBAL_STACK, Resource.GLOBAL_STACK, Resource.FT2),
  /** The process-memory word at the base register less the offset. */
  PM(Timing.MEMORY_READ, Unit.PROCESS_MEMORY, Resource.PROCESS_MEMORY),
  /** The top of the hardware stack, which is popped. */
  HS(Timing.REGISTER_READ, Unit.HARDWARE_STACK, Resource.HARDWARE_STACK),
  FT1(Timing.REGISTER_READ, null),
  FT2(Timing.REGISTER_READ, null),
  E(Timing.REGISTER_READ, null),
  B(Timing.REGISTER_READ, null),
  Q(Timing.REGISTER_READ, null),
  /** The number of entries on the trail. */
  TP(Timing.REGISTER_READ, Unit.TRAIL_STACK),
  /** The address of the word after this one. */
  UPC(Timing.REGISTER_READ, null),
  /** The top of the coprocessor's stack, which is popped. */
  CX(Timing.REGISTER_READ, Unit.CAM, Resource.COPROCESSOR_STACK);

  /** The size of the register file. */
  public static final int REGISTERS = 32;

  private final int delayNs;
  private final List<Unit> units;
  private final List<Resource> claims;

  Source() {
    this(Timing.REGISTER_READ, Unit.REGISTER_FILE);
  }

  Source(int delayNs, Unit unit, Resource... claims) {
    this.delayNs = delayNs;
    this.units = unit == null ? List.of() : List.of(unit);
    this.claims = List.of(claims);
  }

  /** The register at this index of the register file. */
  public static Source register(int index) {
    return (Source) Field.REGISTER.operations().get(index + 1);
  }

  /** Whether this is a word of the register file. */
  public boolean isRegister() {
    return ordinal() >= 1 && ordinal() <= REGISTERS;
  }

  /** A register's index in the register file. */
  public int index() {
    return ordinal() - 1;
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
