package pek.emulator;

import pek.microcode.AluOp;
import pek.microcode.FrameSelect;
import pek.microcode.Source;
import pek.microcode.TagSelect;
import pek.microcode.Word;

/** Translates one word's use of the {@link Alu}. */
final class AluEmitter {
  private final PathState state;
  private final Instruction word;
  private final int bits;
  private final long mask;
  private final Value r;
  private final Value s;

  /** The operands of the word's addition or subtraction, if it has one. */
  private Value a;

  private Value b;

  AluEmitter(Alu alu, PathState state, Instruction word, Value r, Value s) {
    this.state = state;
    this.word = word;
    this.r = r;
    this.s = s;
    bits = alu.bits;
    mask = alu.mask;
    a = r.value();
    b = s.value();
  }

  /** The whole result. Its code changes nothing in the machine. */
  Value result() {
    if (word.alu == AluOp.PASS_R && word.frame == FrameSelect.R && word.tag == TagSelect.R) {
      return r;
    }
    if (word.alu == AluOp.PASS_S && word.frame == FrameSelect.S && word.tag == TagSelect.S) {
      return s;
    }
    Value fromR = r;
    long partsOfR = word.partsOfR;
    if (word.tag == TagSelect.R_TERM) {
      Value mark = Value.of(Alu.EOS_MARKS).shiftRight(r.shiftRight(Word.TAG_SHIFT - 2).and(60));
      fromR = r.xor(mark.and(15).shiftLeft(Word.TAG_SHIFT));
      partsOfR |= Alu.TAG_BITS;
    }
    Value parts =
        word.alu == AluOp.PASS_R
            ? fromR.and(partsOfR | Word.VALUE_MASK)
            : fromR.and(partsOfR).or(value().and(mask));
    parts = parts.or(s.and(word.partsOfS));
    if (word.frame == FrameSelect.R_VALUE) {
      parts = parts.or(r.shiftLeft(Word.FRAME_SHIFT));
    }
    if (word.tag == TagSelect.IMM) {
      parts = parts.or(Value.of((long) word.immediateTag << Word.TAG_SHIFT));
    }
    return state.keep(parts);
  }

  private Value value() {
    switch (word.alu) {
      case INC, DEC -> b = Value.of(1);
      case NEG -> {
        b = a;
        a = Value.ZERO;
      }
      case MULSTEP -> b = state.keep(b.and(Value.ZERO.minus(state.get(Latch.Q).and(1))));
      default -> {}
    }
    return switch (word.alu) {
      case NONE -> Value.ZERO;
      case PASS_R -> a;
      case PASS_S -> b;
      case ADD, INC, MULSTEP -> a.plus(b);
      case SUB, DEC, NEG -> a.minus(b);
      case AND -> a.and(b);
      case OR -> a.or(b);
      case XOR -> a.xor(b);
      case NOT -> a.xor(Value.of(mask));
      case SHR -> a.shiftRight(1);
      case SAR -> a.shiftRight(1).or(a.and(1L << bits - 1));
      case DIVSTEP -> a.minus(b.and(borrow().plus(-1)));
      case FRAME -> r.frame();
    };
  }

  private Value borrow() {
    return a.minus(b).shiftRight(Long.SIZE - 1);
  }

  /** Writes the register, the flags and Q. */
  void commit(Value result) {
    if (word.register != Source.NONE) {
      state.set(word.register, result);
    }
    if (word.flags) {
      state.set(Latch.FLAGGED, result);
      state.set(Latch.CARRIES, carries());
    }
    if (word.alu == AluOp.MULSTEP) {
      state.set(Latch.Q, state.get(Latch.Q).shiftRight(1));
    } else if (word.alu == AluOp.DIVSTEP) {
      state.set(Latch.Q, state.get(Latch.Q).shiftLeft(1).and(mask).or(borrow().xor(Value.of(1))));
    }
  }

  private Value carries() {
    return switch (word.alu) {
      case ADD, INC, MULSTEP -> b.or(Value.of(Alu.OF_SUM));
      case SUB, DEC, NEG -> b.or(Value.of(Alu.OF_DIFFERENCE));
      case SHR, SAR -> a.and(Alu.CARRY);
      case DIVSTEP -> borrow();
      case NONE, PASS_R, PASS_S, AND, OR, XOR, NOT, FRAME -> Value.ZERO;
    };
  }
}
