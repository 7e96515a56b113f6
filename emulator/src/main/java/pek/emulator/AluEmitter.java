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
    Value parts = r.and(word.partsOfR).or(s.and(word.partsOfS));
    if (word.frame == FrameSelect.R_VALUE) {
      parts = parts.or(r.shiftLeft(Word.FRAME_SHIFT));
    }
    Value tag =
        switch (word.tag) {
          case R, S -> Value.ZERO;
          case R_TERM -> Value.of(Alu.TERM_TAGS).shiftRight(r.tag().shiftLeft(2)).and(15);
          case IMM -> Value.of(word.immediateTag);
        };
    return state.keep(parts.or(tag.shiftLeft(Word.TAG_SHIFT).or(value().and(mask))));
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
      case ADD, INC, MULSTEP -> carries("carriesOfSum");
      case SUB, DEC, NEG -> carries("carriesOfDifference");
      case SHR, SAR -> a.and(Alu.CARRY);
      case DIVSTEP -> borrow();
      case NONE, PASS_R, PASS_S, AND, OR, XOR, NOT, FRAME -> Value.ZERO;
    };
  }

  private Value carries(String method) {
    state.code.callStatic(Part.ALU, method, "(JJI)J", a, b, Value.of(bits));
    return state.pop(Alu.CARRY | Alu.OVERFLOW);
  }
}
