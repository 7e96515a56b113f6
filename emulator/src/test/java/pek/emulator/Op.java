package pek.emulator;

import pek.microcode.AluOp;
import pek.microcode.Base;
import pek.microcode.Condition;
import pek.microcode.Destination;
import pek.microcode.Field;
import pek.microcode.FrameSelect;
import pek.microcode.Microword;
import pek.microcode.Operation;
import pek.microcode.Sequence;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.TagSelect;
import pek.microcode.Timing;
import pek.microcode.YSelect;

/** Builds a microword for a test, with the shortest legal cycle. */
record Op(Microword bits) {
  static final Op NOP = new Op(Microword.NOP);
  static final Op HALT = NOP.then(Sequence.HALT);

  /** A transfer through the bypass. */
  static Op move(Destination to, Source from) {
    return NOP.with(Field.R, from).y(YSelect.R, to);
  }

  static Op move(Destination to, Tag tag, int value) {
    return move(to, Source.IMM).immediate(tag, value);
  }

  /** A copy through the ALU. */
  static Op copy(Source to, Source from) {
    return alu(to, AluOp.PASS_R, from, Source.NONE);
  }

  /** An ALU operation whose result has R's frame and tag. */
  static Op alu(Source to, AluOp op, Source r, Source s) {
    return NOP.with(Field.REGISTER, to).with(Field.ALU, op).with(Field.R, r).with(Field.S, s);
  }

  /** The molecule of a constant skeleton with GT's value as its frame. */
  static Op molecule(Source to, Tag tag, int value) {
    return alu(to, AluOp.PASS_S, Source.GT, Source.IMM)
        .with(Field.FRAME, FrameSelect.R_VALUE)
        .with(Field.TAG, TagSelect.S)
        .immediate(tag, value);
  }

  Op with(Field field, Operation operation) {
    return new Op(bits.with(field, operation));
  }

  Op with(Field field, int code) {
    return new Op(bits.with(field, code));
  }

  Op immediate(Tag tag, int value) {
    return with(Field.IMM_TAG, tag.ordinal()).with(Field.IMM_VALUE, value);
  }

  Op y(YSelect from, Destination to) {
    return with(Field.Y, from).with(Field.DESTINATION, to);
  }

  Op flags() {
    return with(Field.FLAGS, 1);
  }

  Op at(Base base, int offset) {
    return with(Field.BASE, base).with(Field.OFFSET, offset);
  }

  Op then(Sequence sequence) {
    return with(Field.SEQUENCE, sequence);
  }

  Op then(Sequence sequence, int target) {
    return then(sequence).with(Field.IMM_VALUE, target);
  }

  Op jump(int target) {
    return then(Sequence.GOTO, target);
  }

  Op when(Condition condition) {
    return with(Field.CONDITION, condition);
  }

  Op unless(Condition condition) {
    return when(condition).with(Field.NEGATE, 1);
  }

  Microword word() {
    return bits.withCycleNs(Timing.shortestCycleNs(bits));
  }

  static void load(Machine machine, int address, Op... ops) {
    for (int index = 0; index < ops.length; index++) {
      machine.controlStore().write(address + index, ops[index].word());
    }
  }
}
