package pek.assembler.compact;

import pek.microcode.AluOp;
import pek.microcode.Base;
import pek.microcode.Field;
import pek.microcode.FrameSelect;
import pek.microcode.Microword;
import pek.microcode.Source;
import pek.microcode.TagSelect;

/**
 * The value of a transfer in terms of its sources, whichever buses carry them. {@code PASS_R} and
 * the selections {@code R} stand for either bus, and a source that is not used is {@code NONE}.
 *
 * @param operands a word that has the immediate and the process-memory address
 * @param address whether the immediate is a label's address
 */
record Formula(
    AluOp op,
    Source first,
    Source second,
    FrameSelect frame,
    Source frameSource,
    TagSelect tag,
    Source tagSource,
    Microword operands,
    boolean address) {

  static Formula move(Source source, Microword operands, boolean address) {
    return new Formula(
        AluOp.PASS_R,
        source,
        Source.NONE,
        FrameSelect.R,
        source,
        TagSelect.R,
        source,
        operands,
        address);
  }

  /** What a word's ALU computes. */
  static Formula ofAlu(Microword word, boolean address) {
    AluOp op = word.alu();
    Source r = word.r();
    Source s = word.s();
    FrameSelect frame = word.frame();
    TagSelect tag = word.tag();
    return new Formula(
        op == AluOp.PASS_S ? AluOp.PASS_R : op,
        op == AluOp.PASS_S ? s : r,
        op.readsR() && op.readsS() ? s : Source.NONE,
        frame == FrameSelect.S ? FrameSelect.R : frame,
        frame == FrameSelect.ZERO ? Source.NONE : frame == FrameSelect.S ? s : r,
        tag == TagSelect.S ? TagSelect.R : tag,
        tag == TagSelect.IMM ? Source.NONE : tag == TagSelect.S ? s : r,
        word,
        address);
  }

  /** The base register that a word's process-memory address starts from. */
  static long base(Microword word) {
    return word.get(Field.BASE) == Base.E.ordinal() ? State.E : State.B;
  }

  static boolean sameCell(Microword one, Microword other) {
    return base(one) == base(other) && one.offset() == other.offset();
  }

  boolean uses(Source source) {
    return first == source || second == source || frameSource == source || tagSource == source;
  }

  /** Whether the bypass can carry it. */
  boolean isMove() {
    return op == AluOp.PASS_R
        && frame == FrameSelect.R
        && tag == TagSelect.R
        && frameSource == first
        && tagSource == first;
  }

  boolean isTrailTop() {
    return first == Source.TP && isMove();
  }

  /** The same without the immediate, if that is only a 0 or a 1 to add or subtract. */
  Formula simplified() {
    int number = operands.target();
    if (op != AluOp.ADD && op != AluOp.SUB
        || second != Source.IMM
        || address
        || number >>> 1 != 0
        || frameSource == Source.IMM
        || tagSource == Source.IMM) {
      return this;
    }
    AluOp unary = number == 0 ? AluOp.PASS_R : op == AluOp.ADD ? AluOp.INC : AluOp.DEC;
    return new Formula(
        unary, first, Source.NONE, frame, frameSource, tag, tagSource, operands, false);
  }

  boolean readsImmediateTag() {
    return tag == TagSelect.IMM || tagSource == Source.IMM;
  }

  long reads() {
    return State.reads(first)
        | State.reads(second)
        | State.reads(frameSource)
        | State.reads(tagSource)
        | (uses(Source.PM) ? base(operands) : 0)
        | (op.shiftsQ() ? State.Q : 0);
  }

  /** What computing it changes, wherever the result goes. */
  long consumes() {
    return State.consumes(first)
        | State.consumes(second)
        | State.consumes(frameSource)
        | State.consumes(tagSource)
        | (op.shiftsQ() ? State.Q : 0);
  }

  /** The same with another source in place of one. */
  Formula reading(Source old, Source source) {
    if (old == source) {
      return this;
    }
    return new Formula(
        op,
        first == old ? source : first,
        second == old ? source : second,
        frame,
        frameSource == old ? source : frameSource,
        tag,
        tagSource == old ? source : tagSource,
        operands,
        address);
  }

  /** Whether one pass through the ALU serves both, if their operands agree. */
  boolean hasShapeOf(Formula other) {
    return op == other.op
        && first == other.first
        && second == other.second
        && frame == other.frame
        && frameSource == other.frameSource
        && tag == other.tag
        && tagSource == other.tagSource;
  }
}
