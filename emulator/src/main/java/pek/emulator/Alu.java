package pek.emulator;

import pek.microcode.AluOp;
import pek.microcode.FrameSelect;
import pek.microcode.Model;
import pek.microcode.Tag;
import pek.microcode.TagSelect;
import pek.microcode.Word;

/** The ALU with its flags and its shift register Q. Values are unsigned, in the model's width. */
final class Alu {
  static final long TAG_BITS = Word.TERM_MASK & ~Word.VALUE_MASK;
  static final long FRAME_BITS = ~Word.TERM_MASK;

  static final int CARRY = 1;
  static final int OVERFLOW = 2;

  /** Marks {@link #carries} as still to be worked out, for an addition. */
  static final long OF_SUM = 1L << 32;

  /** The same for a subtraction. */
  static final long OF_DIFFERENCE = 1L << 33;

  /** For each tag, in four bits, its code without the end-of-structure mark. */
  private static final long TERM_TAGS = termTags();

  /** For each tag, in four bits, those in which it differs from that code. */
  static final long EOS_MARKS = TERM_TAGS ^ 0xFEDC_BA98_7654_3210L;

  /** A bit for each end-of-structure tag. */
  static final long EOS_TAGS = eosTags();

  final int bits;
  final long mask;
  long q;

  /** The result that last loaded the flags. Zero, negative and the tag are read from it. */
  long flagged;

  /**
   * {@link #CARRY} and {@link #OVERFLOW}. Few are ever tested, so a translation leaves instead the
   * second operand, marked with {@link #OF_SUM} or {@link #OF_DIFFERENCE}.
   */
  long carries;

  Alu(Model model) {
    bits = model.valueBits();
    mask = (1L << bits) - 1;
    flagged = 1; // Neither zero nor negative: every flag starts clear.
  }

  /** The whole result for the words on R and S. It changes nothing. */
  long result(Instruction word, long r, long s) {
    long result = r & word.partsOfR | s & word.partsOfS;
    if (word.frame == FrameSelect.R_VALUE) {
      result |= r << Word.FRAME_SHIFT;
    }
    if (word.tag == TagSelect.R_TERM) {
      result |= (TERM_TAGS >>> 4 * Word.tagCode(r) & 15) << Word.TAG_SHIFT;
    } else if (word.tag == TagSelect.IMM) {
      result |= (long) word.immediateTag << Word.TAG_SHIFT;
    }
    return result | value(word.alu, r, s & mask) & mask;
  }

  private long value(AluOp op, long r, long b) {
    long a = r & mask;
    return switch (op) {
      case NONE -> 0;
      case PASS_R -> a;
      case PASS_S -> b;
      case ADD -> a + b;
      case SUB -> a - b;
      case INC -> a + 1;
      case DEC -> a - 1;
      case NEG -> -a;
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case NOT -> ~a;
      case SHR -> a >>> 1;
      case SAR -> a >>> 1 | a & 1L << bits - 1;
      case MULSTEP -> a + multiplicand(b);
      case DIVSTEP -> a >= b ? a - b : a;
      case FRAME -> Word.frame(r);
    };
  }

  private long multiplicand(long b) {
    return (q & 1) == 0 ? 0 : b;
  }

  /** Loads the flags. It must come before {@link #shiftQ}. */
  void loadFlags(AluOp op, long r, long s, long result) {
    long a = r & mask;
    long b = s & mask;
    flagged = result;
    carries =
        switch (op) {
          case ADD -> carriesOfSum(a, b, bits);
          case INC -> carriesOfSum(a, 1, bits);
          case MULSTEP -> carriesOfSum(a, multiplicand(b), bits);
          case SUB -> carriesOfDifference(a, b, bits);
          case DEC -> carriesOfDifference(a, 1, bits);
          case NEG -> carriesOfDifference(0, a, bits);
          case SHR, SAR -> a & CARRY;
          case DIVSTEP -> a < b ? CARRY : 0;
          case NONE, PASS_R, PASS_S, AND, OR, XOR, NOT, FRAME -> 0;
        };
  }

  private static long carriesOfSum(long a, long b, int bits) {
    long sum = a + b;
    return sum >>> bits | ((a ^ sum) & (b ^ sum)) >>> bits - 2 & OVERFLOW;
  }

  private static long carriesOfDifference(long a, long b, int bits) {
    long difference = a - b;
    return difference >>> 63 | ((a ^ b) & (a ^ difference)) >>> bits - 2 & OVERFLOW;
  }

  /** What a multiply or divide step does to Q. */
  void shiftQ(AluOp op, long r, long s) {
    q = op == AluOp.MULSTEP ? q >>> 1 : q << 1 & mask | ((r & mask) >= (s & mask) ? 1 : 0);
  }

  boolean zero() {
    return (flagged & mask) == 0;
  }

  boolean negative() {
    return (flagged >>> bits - 1 & 1) != 0;
  }

  int carries() {
    if (carries < OF_SUM) {
      return (int) carries;
    }
    long b = carries & mask;
    return (int)
        (carries < OF_DIFFERENCE
            ? carriesOfSum(flagged - b & mask, b, bits)
            : carriesOfDifference(flagged + b & mask, b, bits));
  }

  boolean carry() {
    return (carries() & CARRY) != 0;
  }

  boolean overflow() {
    return (carries() & OVERFLOW) != 0;
  }

  int tag() {
    return Word.tagCode(flagged);
  }

  boolean eos() {
    return (EOS_TAGS >>> tag() & 1) != 0;
  }

  /** The flags as {@link Target#FLAGS} shows them. */
  long flags() {
    return Word.of(Tag.of(tag()), (zero() ? 1 : 0) | (negative() ? 2 : 0) | carries() << 2);
  }

  /** The reverse of {@link #flags}. No result is both zero and negative, so zero wins. */
  void setFlags(long flags) {
    long result = (flags & 1) != 0 ? 0 : (flags & 2) != 0 ? 1L << bits - 1 : 1;
    flagged = flags & TAG_BITS | result;
    carries = flags >> 2 & (CARRY | OVERFLOW);
  }

  private static long termTags() {
    long table = 0;
    for (Tag tag : Tag.values()) {
      table |= (long) tag.withoutEos().ordinal() << 4 * tag.ordinal();
    }
    return table;
  }

  private static long eosTags() {
    long table = 0;
    for (Tag tag : Tag.values()) {
      table |= tag.isEos() ? 1L << tag.ordinal() : 0;
    }
    return table;
  }
}
