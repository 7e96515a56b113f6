package pek.microcode;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The layout of the microword, from its highest bit down. Encoding, decoding, conflict checks,
 * module usage and the manual's field table all come from this table.
 */
public enum Field {
  SEQUENCE(92, 4, "What the sequencer does", Sequence.values()),
  NEGATE(91, 1, "Inverts the condition"),
  CONDITION(86, 5, "When it does so", Condition.values()),
  CYCLE(83, 3, "Cycle length: 120 ns plus 40 ns times this"),
  RESET(82, 1, "Empties the hardware stack and the return stack"),
  R(76, 6, "Source of the R bus", Source.values()),
  S(70, 6, "Source of the S bus", Source.values()),
  REGISTER(
      64,
      6,
      "Register that takes the ALU's result",
      Arrays.copyOf(Source.values(), Source.REGISTERS + 1)),
  ALU(59, 5, "ALU operation on the value parts", AluOp.values()),
  FRAME(57, 2, "Frame part of the ALU's result", FrameSelect.values()),
  TAG(55, 2, "Tag part of the ALU's result", TagSelect.values()),
  FLAGS(54, 1, "Loads the flags from the ALU's result"),
  Y(52, 2, "Source of the Y bus", YSelect.values()),
  DESTINATION(47, 5, "What takes the Y bus", Destination.values()),
  BASE(46, 1, "Process-memory base register", Base.values()),
  OFFSET(41, 5, "Process-memory offset, subtracted from the base"),
  COPROCESSOR(36, 5, "Unless 0, starts this function of the coprocessor"),
  IMM_TAG(32, 4, "Immediate: tag"),
  IMM_VALUE(0, 32, "Immediate: value, or a branch's target");

  private final int shift;
  private final int width;
  private final String meaning;
  private final List<Operation> operations;

  Field(int shift, int width, String meaning, Operation... operations) {
    this.shift = shift;
    this.width = width;
    this.meaning = meaning;
    this.operations = List.of(operations);
  }

  /** The name in microassembly and in the manual. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The position of the field's lowest bit. No field straddles bit 64. */
  public int shift() {
    return shift;
  }

  /** The number of bits. */
  public int width() {
    return width;
  }

  /** One line for the manual. */
  public String meaning() {
    return meaning;
  }

  /** The field's values by code; empty if the field is a number. */
  public List<Operation> operations() {
    return operations;
  }
}
