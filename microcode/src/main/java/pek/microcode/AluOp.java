package pek.microcode;

import static pek.microcode.Timing.ALU_CARRY;
import static pek.microcode.Timing.ALU_LOGIC;
import static pek.microcode.Timing.ALU_STEP;

import java.util.List;

/** What the ALU computes from the value parts of R and S. */
public enum AluOp implements Operation {
  NONE(0, false, false),
  PASS_R(ALU_LOGIC, true, false),
  PASS_S(ALU_LOGIC, false, true),
  ADD(ALU_CARRY, true, true),
  /** R - S; the carry flag is the borrow. */
  SUB(ALU_CARRY, true, true),
  INC(ALU_CARRY, true, false),
  DEC(ALU_CARRY, true, false),
  NEG(ALU_CARRY, true, false),
  AND(ALU_LOGIC, true, true),
  OR(ALU_LOGIC, true, true),
  XOR(ALU_LOGIC, true, true),
  NOT(ALU_LOGIC, true, false),
  /** R shifted right one bit, with a zero entering; the carry flag is the bit that left. */
  SHR(ALU_LOGIC, true, false),
  /** As SHR, with the sign entering. */
  SAR(ALU_LOGIC, true, false),
  /** R plus S if Q's lowest bit is set, else R; Q shifts right. */
  MULSTEP(ALU_STEP, true, true),
  /** R less S if that needs no borrow, else R; Q shifts left and takes in a 1 if it subtracted. */
  DIVSTEP(ALU_STEP, true, true),
  /** R's frame part as a value. */
  FRAME(ALU_LOGIC, true, false);

  private final int delayNs;
  private final boolean readsR;
  private final boolean readsS;

  AluOp(int delayNs, boolean readsR, boolean readsS) {
    this.delayNs = delayNs;
    this.readsR = readsR;
    this.readsS = readsS;
  }

  /** Whether the R bus is an operand. */
  public boolean readsR() {
    return readsR;
  }

  /** Whether the S bus is an operand. */
  public boolean readsS() {
    return readsS;
  }

  /** Whether it only passes a bus's value on. */
  public boolean isMove() {
    return this == PASS_R || this == PASS_S;
  }

  /** Whether the ALU can give the same value with the sources on each other's buses. */
  public boolean isSymmetric() {
    return isMove() || this == ADD || this == AND || this == OR || this == XOR;
  }

  /** Whether the operation shifts Q, which then cannot be loaded in the same step. */
  public boolean shiftsQ() {
    return this == MULSTEP || this == DIVSTEP;
  }

  @Override
  public List<Resource> claims() {
    return shiftsQ() ? List.of(Resource.Q) : List.of();
  }

  @Override
  public List<Unit> units() {
    return this == NONE ? List.of() : List.of(Unit.ALU);
  }

  /** What it adds to a path of {@link Timing}. */
  int delayNs() {
    return delayNs;
  }
}
