package pek.emulator;

import org.objectweb.asm.Opcodes;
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

  /** {@code LLOAD} for a local, or the operation on left and right; unused for a constant. */
  final int opcode;

  final int slot;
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

  static Value local(int slot, long ones, long possible) {
    return new Value(ones, possible, Opcodes.LLOAD, slot, null, null);
  }

  boolean isConstant() {
    return ones == possible;
  }

  /** Whether it can be used again without being computed again. */
  boolean isAtHand() {
    return isConstant() || opcode == Opcodes.LLOAD;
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

  Value and(long mask) {
    return and(of(mask));
  }

  Value and(Value other) {
    if ((possible & ~other.ones) == 0) {
      return this;
    }
    return apply(Opcodes.LAND, other, ones & other.ones, possible & other.possible);
  }

  Value or(Value other) {
    if (possible == 0 || other.possible == 0) {
      return possible == 0 ? other : this;
    }
    return apply(Opcodes.LOR, other, ones | other.ones, possible | other.possible);
  }

  Value xor(Value other) {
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
    return apply(Opcodes.LSHL, of(bits), ones << bits, possible << bits);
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
    return shiftRight(Word.FRAME_SHIFT);
  }

  /** The address of the cell that a molecule names. */
  Value cell() {
    return frame().plus(value());
  }
}
