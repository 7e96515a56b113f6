package pek.microcode;

import java.util.EnumSet;
import java.util.HexFormat;
import java.util.Set;

/**
 * One 96-bit microinstruction. The typed accessors expect codes that exist, which {@link
 * Rules#problems} checks.
 *
 * @param high bits 95 to 64
 * @param low bits 63 to 0
 */
public record Microword(int high, long low) {
  /** What the control store holds where nothing was loaded. */
  public static final Microword EMPTY = new Microword(0, 0);

  /** A step that does nothing, in the shortest cycle. */
  public static final Microword NOP = EMPTY.with(Field.SEQUENCE, Sequence.NEXT);

  /** The word that {@link #hex} wrote. */
  public static Microword fromHex(String digits) {
    if (digits.length() != 24) {
      throw new IllegalArgumentException("a microword has 24 hexadecimal digits");
    }
    return new Microword(
        HexFormat.fromHexDigits(digits, 0, 8), HexFormat.fromHexDigitsToLong(digits, 8, 24));
  }

  /** The word as 24 hexadecimal digits. */
  public String hex() {
    return HexFormat.of().toHexDigits(high) + HexFormat.of().toHexDigits(low);
  }

  /** A field's bits. */
  public int get(Field field) {
    long half = field.shift() >= 64 ? high : low;
    return (int) (half >>> field.shift() % 64 & mask(field));
  }

  /** This word with other bits in a field. */
  public Microword with(Field field, int code) {
    long bits = Integer.toUnsignedLong(code);
    if (bits > mask(field)) {
      throw new IllegalArgumentException(code + " does not fit the field " + field.label());
    }
    int shift = field.shift() % 64;
    long keep = ~(mask(field) << shift);
    return field.shift() >= 64
        ? new Microword((int) (high & keep | bits << shift), low)
        : new Microword(high, low & keep | bits << shift);
  }

  /** This word with another operation in a field. */
  public Microword with(Field field, Operation operation) {
    return with(field, operation.ordinal());
  }

  private static long mask(Field field) {
    return (1L << field.width()) - 1;
  }

  /** The operation in a field that has operations. */
  public Operation operation(Field field) {
    return field.operations().get(get(field));
  }

  /** Whether nothing was loaded here. */
  public boolean isEmpty() {
    return high == 0 && low == 0;
  }

  public Sequence sequence() {
    return (Sequence) operation(Field.SEQUENCE);
  }

  public boolean negate() {
    return get(Field.NEGATE) != 0;
  }

  public Condition condition() {
    return (Condition) operation(Field.CONDITION);
  }

  /** Whether the sequencer's operation happens whatever the machine's state. */
  public boolean isUnconditional() {
    return condition() == Condition.ALWAYS && !negate();
  }

  /** Whether it never leads to the next word, at once or after a routine or the host. */
  public boolean leaves() {
    Sequence sequence = sequence();
    return isUnconditional()
        && sequence != Sequence.NEXT
        && sequence != Sequence.CALL
        && sequence != Sequence.HOST;
  }

  /** The cycle's length, without any wait. */
  public int cycleNs() {
    return Timing.SHORTEST_CYCLE + Timing.CYCLE_STEP * get(Field.CYCLE);
  }

  /** This word with a cycle of 120, 160, ... or 400 ns. */
  public Microword withCycleNs(int ns) {
    return with(Field.CYCLE, (ns - Timing.SHORTEST_CYCLE) / Timing.CYCLE_STEP);
  }

  public boolean reset() {
    return get(Field.RESET) != 0;
  }

  public Source r() {
    return (Source) operation(Field.R);
  }

  public Source s() {
    return (Source) operation(Field.S);
  }

  /** The register that is written, or {@link Source#NONE}. */
  public Source register() {
    return (Source) operation(Field.REGISTER);
  }

  public AluOp alu() {
    return (AluOp) operation(Field.ALU);
  }

  public FrameSelect frame() {
    return (FrameSelect) operation(Field.FRAME);
  }

  public TagSelect tag() {
    return (TagSelect) operation(Field.TAG);
  }

  public boolean flags() {
    return get(Field.FLAGS) != 0;
  }

  public YSelect y() {
    return (YSelect) operation(Field.Y);
  }

  public Destination destination() {
    return (Destination) operation(Field.DESTINATION);
  }

  public Base base() {
    return (Base) operation(Field.BASE);
  }

  public int offset() {
    return get(Field.OFFSET);
  }

  /** The function of the coprocessor that the word starts, or 0. */
  public int coprocessor() {
    return get(Field.COPROCESSOR);
  }

  /** Whether the word needs a coprocessor: to start it, to test it, or for its stack. */
  public boolean usesCoprocessor() {
    return coprocessor() != 0
        || r() == Source.CX
        || s() == Source.CX
        || destination() == Destination.CX
        || condition().units().contains(Unit.CAM);
  }

  public Tag immediateTag() {
    return Tag.of(get(Field.IMM_TAG));
  }

  /** The immediate field as a data word. */
  public long immediate() {
    return low & Word.TERM_MASK;
  }

  /** The immediate field as a control-store address. */
  public int target() {
    return get(Field.IMM_VALUE);
  }

  /** The modules that a step with this word uses, whether or not its branch is taken. */
  public Set<Unit> units() {
    Set<Unit> units = EnumSet.noneOf(Unit.class);
    for (Field field : Field.values()) {
      if (!field.operations().isEmpty()) {
        units.addAll(operation(field).units());
      }
    }
    if (reset()) {
      units.add(Unit.HARDWARE_STACK);
    }
    if (coprocessor() != 0) {
      units.add(Unit.CAM);
    }
    return units;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Microword word && high == word.high && low == word.low;
  }

  @Override
  public int hashCode() {
    return 31 * high + Long.hashCode(low);
  }

  @Override
  public String toString() {
    return hex();
  }
}
