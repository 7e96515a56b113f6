package pek.emulator;

import org.objectweb.asm.Opcodes;
import pek.microcode.Tag;
import pek.microcode.Word;

/**
 * A {@code long} that translated code computes from constants and JVM locals. Each value knows
 * which of its bits are certain, so tags, immediates and frames fold away as it is built.
 */
final class Value {
  static final Value ZERO = of(0);

  /** The bits that are certainly 1. */
  final long ones;

  /** The bits that may be 1. */
  final long possible;

  /** {@code LLOAD} or {@code ILOAD} for a local, or the operation on left and right. */
  final int opcode;

  final int slot;

  /** The operands. A local may have here simpler locals with its frame part and its value part. */
  final Value left;

  final Value right;

  private Value(long ones, long possible, int opcode, int slot, Value left, Value right) {
    this.ones = ones;
    this.possible = possible;
    this.opcode = opcode;
    this.slot = slot;
    this.left = left;
    this.right = right;
  }

  static Value of(long constant) {
    return new Value(constant, constant, Opcodes.NOP, 0, null, null);
  }

  /** A tag's code. */
  static Value of(Tag tag) {
    return of(tag.ordinal());
  }

  /** A local; one that is an {@code int} holds the low half of a value whose high half is zero. */
  static Value local(int slot, boolean isInt, long possible) {
    return new Value(0, possible, isInt ? Opcodes.ILOAD : Opcodes.LLOAD, slot, null, null);
  }

  /**
   * This local, which has just been given a value. Where its frame or value part came unchanged
   * from another, that one goes on serving, so that an address need not wait for a tag.
   */
  Value holding(Value value) {
    Value frame = value.under(Alu.FRAME_BITS);
    Value low = value.under(Word.VALUE_MASK);
    return new Value(
        value.ones,
        value.possible,
        opcode,
        slot,
        frame.isLocal() ? frame : null,
        low.isLocal() ? low : null);
  }

  boolean isLocal() {
    return opcode == Opcodes.LLOAD || opcode == Opcodes.ILOAD;
  }

  /** Whether both are plainly equal: one constant or one local. */
  boolean isSameAs(Value other) {
    if (isConstant() || other.isConstant()) {
      return ones == other.ones && possible == other.possible;
    }
    return isLocal() && other.isLocal() && slot == other.slot;
  }

  boolean isConstant() {
    return ones == possible;
  }

  /** Whether it can be used again without being computed again. */
  boolean isAtHand() {
    return isConstant() || isLocal();
  }

  /** Whether the bits under a mask are certain. */
  boolean knows(long mask) {
    return ((ones ^ possible) & mask) == 0;
  }

  /** This value, where a test has shown that it has these bits under a mask. */
  Value knowing(long mask, long bits) {
    return new Value(ones & ~mask | bits, possible & ~mask | bits, opcode, slot, left, right);
  }

  private Value apply(int operation, Value other, long newOnes, long newPossible) {
    return new Value(newOnes, newPossible, operation, 0, this, other);
  }

  /** A value that agrees with this one under a mask, without the work that only other bits need. */
  Value under(long mask) {
    if (knows(mask)) {
      return of(ones & mask);
    }
    long carrying = -1L >>> Long.numberOfLeadingZeros(mask);
    return switch (opcode) {
      case Opcodes.LAND -> {
        if (!right.isConstant()) {
          yield this;
        }
        yield (mask & ~right.ones) == 0 ? left.under(mask) : left.and(mask & right.ones);
      }
      case Opcodes.LOR -> left.under(mask).or(right.under(mask));
      case Opcodes.LXOR -> left.under(mask).xor(right.under(mask));
      case Opcodes.LADD ->
          left.under(carrying).plus(right.isConstant() ? right : right.under(carrying));
      case Opcodes.LSUB -> left.under(carrying).minus(right.under(carrying));
      case Opcodes.LLOAD, Opcodes.ILOAD -> {
        Value part =
            (mask & ~Alu.FRAME_BITS) == 0 ? left : mask >>> Integer.SIZE == 0 ? right : null;
        yield part == null ? this : part;
      }
      default -> this;
    };
  }

  Value and(long mask) {
    if ((possible & ~mask) == 0) {
      return this;
    }
    Value plain = under(mask);
    if ((plain.possible & ~mask) == 0) {
      return plain;
    }
    return plain.apply(Opcodes.LAND, of(mask), ones & mask, possible & mask);
  }

  Value and(Value other) {
    if (isConstant() || other.isConstant()) {
      return isConstant() ? other.and(ones) : and(other.ones);
    }
    return apply(Opcodes.LAND, other, ones & other.ones, possible & other.possible);
  }

  Value or(Value other) {
    if (possible == 0 || other.possible == 0) {
      return possible == 0 ? other : this;
    }
    if (isMasked() && other.isMasked() && left.isSameAs(other.left)) {
      return left.and(right.ones | other.right.ones);
    }
    return apply(Opcodes.LOR, other, ones | other.ones, possible | other.possible);
  }

  private boolean isMasked() {
    return opcode == Opcodes.LAND && right.isConstant();
  }

  Value xor(Value other) {
    if (possible == 0 || other.possible == 0) {
      return or(other);
    }
    long newOnes = ones & ~other.possible | other.ones & ~possible;
    return apply(Opcodes.LXOR, other, newOnes, (possible | other.possible) & ~(ones & other.ones));
  }

  Value plus(long constant) {
    return plus(of(constant));
  }

  Value plus(Value other) {
    if (isConstant() && other.isConstant()) {
      return of(ones + other.ones);
    }
    if (possible == 0 || other.possible == 0) {
      return or(other);
    }
    long most = possible + other.possible;
    boolean bounded = (possible | other.possible | most) >= 0;
    return apply(Opcodes.LADD, other, 0, bounded ? -1L >>> Long.numberOfLeadingZeros(most) : -1);
  }

  Value minus(Value other) {
    return other.isConstant() ? plus(-other.ones) : apply(Opcodes.LSUB, other, 0, -1);
  }

  Value shiftLeft(int bits) {
    return bits == 0 ? this : apply(Opcodes.LSHL, of(bits), ones << bits, possible << bits);
  }

  Value shiftRight(int bits) {
    return apply(Opcodes.LUSHR, of(bits), ones >>> bits, possible >>> bits);
  }

  Value shiftRight(Value bits) {
    return bits.isConstant() ? shiftRight((int) bits.ones) : apply(Opcodes.LUSHR, bits, 0, -1);
  }

  /** A data word's value part. */
  Value value() {
    return and(Word.VALUE_MASK);
  }

  /** A data word's tag code. */
  Value tag() {
    return shiftRight(Word.TAG_SHIFT).and(15);
  }

  /** A data word's frame part, as a number. */
  Value frame() {
    return under(Alu.FRAME_BITS).shiftRight(Word.FRAME_SHIFT);
  }

  /** The address of the cell that a molecule names. */
  Value cell() {
    return frame().plus(value());
  }
}
