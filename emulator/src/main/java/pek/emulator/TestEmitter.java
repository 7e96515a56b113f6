package pek.emulator;

import org.objectweb.asm.Opcodes;
import pek.microcode.Tag;
import pek.microcode.TermClass;
import pek.microcode.Word;

/**
 * Translates conditions and the {@link MatchingCircuit}'s cases. The code goes on if a test holds,
 * with the state knowing what the test has shown, and otherwise jumps.
 */
final class TestEmitter {
  private static final long TAGS_OF_OTHER = tagsOfOther();

  private final int signBit;
  private final long mask;
  private final PathState state;
  private final Code code;
  private final Code.Place otherwise;

  /**
   * Prepares for tests at one point of a path.
   *
   * @param otherwise where to go if a test fails
   */
  TestEmitter(Alu alu, PathState state, Code.Place otherwise) {
    this.state = state;
    this.otherwise = otherwise;
    mask = alu.mask;
    signBit = alu.bits - 1;
    code = state.code;
  }

  /** Fetches the molecule that a condition is about, so that both sides of the branch have it. */
  static void prepare(PathState state, Instruction word) {
    switch (word.condition) {
      case TAG1, REF1, UNBOUND1 -> state.get(Latch.FT1);
      case TAG2, REF2, UNBOUND2 -> state.get(Latch.FT2);
      default -> {}
    }
  }

  void condition(Instruction word) {
    Tag tag = Tag.of(word.immediateTag);
    switch (word.condition) {
      case ALWAYS -> {}
      case ZERO -> zero(state.get(Latch.FLAGGED).value());
      case NEGATIVE -> notZero(negative());
      case CARRY -> carry();
      case OVERFLOW -> notZero(overflow());
      case LESS -> less(false);
      case LESS_EQUAL -> less(true);
      case TAG -> tagIs(state.get(Latch.FLAGGED), tag);
      case EOS -> tagIn(state.get(Latch.FLAGGED), Alu.EOS_TAGS);
      case TAG1 -> tagIs(state.get(Latch.FT1), tag);
      case TAG2 -> tagIs(state.get(Latch.FT2), tag);
      case REF1 -> variable(Latch.FT1, true);
      case REF2 -> variable(Latch.FT2, true);
      case UNBOUND1 -> variable(Latch.FT1, false);
      case UNBOUND2 -> variable(Latch.FT2, false);
      case SAME -> same(state.get(Latch.FT1), state.get(Latch.FT2));
      case OLDER ->
          code.requireLess(state.get(Latch.FT1).cell(), state.get(Latch.FT2).cell(), otherwise);
      case Q_ZERO -> zero(state.get(Latch.Q));
      case HS_EMPTY -> zero(state.get(Latch.STACK_SIZE));
      case CX_OK, CX_EMPTY -> throw new IllegalStateException("a coprocessor word in a region");
    }
  }

  void termClass(Latch ft, TermClass termClass) {
    switch (termClass) {
      case REF -> variable(ft, true);
      case UNBOUND -> variable(ft, false);
      case INT -> tagIs(state.get(ft), Tag.INT);
      case FLOAT -> tagIs(state.get(ft), Tag.FLOAT);
      case LIT -> tagIs(state.get(ft), Tag.LIT);
      case LIST -> tagIs(state.get(ft), Tag.LIST);
      case STR -> tagIs(state.get(ft), Tag.STR);
      case OTHER -> tagIn(state.get(ft), TAGS_OF_OTHER);
    }
  }

  void variable(Latch ft, boolean bound) {
    tagIs(state.get(ft), Tag.GVAR);
    if (!code.isReachable()) {
      return;
    }
    Value cell = state.cellWord(ft);
    if (bound) {
      tagIsNot(cell, Tag.RAW);
    } else {
      tagIs(cell, Tag.RAW);
    }
  }

  private void same(Value first, Value second) {
    if (isComparedByValue(first) || isComparedByValue(second)) {
      zero(first.xor(second).and(Word.TERM_MASK));
    } else {
      code.callStatic(Part.MATCHER, "same", "(JJ)Z", first, second);
      notZero(state.pop(1, true));
    }
  }

  private static boolean isComparedByValue(Value molecule) {
    Tag tag = Word.tag(molecule.ones);
    return molecule.knows(Alu.TAG_BITS) && tag != Tag.GVAR && tag != Tag.LIST && tag != Tag.STR;
  }

  private void tagIs(Value molecule, Tag tag) {
    code.requireEqual(molecule.tag(), Value.of(tag), true, otherwise);
    state.learnTag(molecule, tag);
  }

  void tagIsNot(Value molecule, Tag tag) {
    code.requireEqual(molecule.tag(), Value.of(tag), false, otherwise);
  }

  private void tagIn(Value molecule, long tags) {
    notZero(Value.of(tags).shiftRight(molecule.tag()).and(1));
  }

  private Value negative() {
    return state.get(Latch.FLAGGED).shiftRight(signBit).and(1);
  }

  /** Whether the path is known to have left the carries with this mark; see {@link Alu#carries}. */
  private boolean flagsAre(long mark) {
    Value carries = state.peek(Latch.CARRIES);
    return carries != null && (carries.ones & mark) != 0;
  }

  private Value result() {
    return state.get(Latch.FLAGGED).value();
  }

  private Value secondOperand() {
    return state.get(Latch.CARRIES).value();
  }

  private Value firstOperand() {
    Value b = secondOperand();
    return (flagsAre(Alu.OF_SUM) ? result().minus(b) : result().plus(b)).and(mask);
  }

  private void carry() {
    if (flagsAre(Alu.OF_SUM)) {
      code.requireLess(result(), secondOperand(), otherwise);
    } else if (flagsAre(Alu.OF_DIFFERENCE)) {
      code.requireLess(firstOperand(), secondOperand(), otherwise);
    } else {
      notZero(carries().and(Alu.CARRY));
    }
  }

  private void less(boolean orEqual) {
    if (flagsAre(Alu.OF_DIFFERENCE)) {
      int spare = Integer.SIZE - 1 - signBit;
      code.jumpIfSigned(
          firstOperand().shiftLeft(spare),
          secondOperand().shiftLeft(spare),
          orEqual ? Opcodes.IFGT : Opcodes.IFGE,
          otherwise);
    } else {
      Value isZero = orEqual ? result().plus(-1).shiftRight(Long.SIZE - 1) : Value.ZERO;
      notZero(negative().xor(overflow()).or(isZero));
    }
  }

  private Value overflow() {
    if (!flagsAre(Alu.OF_SUM | Alu.OF_DIFFERENCE)) {
      return carries().shiftRight(1);
    }
    Value a = state.keep(firstOperand());
    Value other = secondOperand().xor(flagsAre(Alu.OF_SUM) ? result() : a);
    return a.xor(result()).and(other).shiftRight(signBit).and(1);
  }

  private Value carries() {
    Value carries = state.peek(Latch.CARRIES);
    if (carries != null && carries.possible < Alu.OF_SUM) {
      return carries;
    }
    code.call(Part.ALU, "carries", "()I");
    return state.pop(Alu.CARRY | Alu.OVERFLOW, true);
  }

  private void zero(Value value) {
    code.requireEqual(value, Value.ZERO, true, otherwise);
  }

  private void notZero(Value value) {
    code.requireEqual(value, Value.ZERO, false, otherwise);
  }

  private static long tagsOfOther() {
    long tags = 0;
    for (Tag tag : Tag.values()) {
      if (tag != Tag.GVAR && MatchingCircuit.classOf(tag) == TermClass.OTHER) {
        tags |= 1L << tag.ordinal();
      }
    }
    return tags;
  }
}
