package pek.emulator;

import pek.microcode.PairClass;
import pek.microcode.Tag;
import pek.microcode.TermClass;
import pek.microcode.Word;

/** Classifies the molecules in FT1 and FT2 for branches and multiway jumps. */
final class MatchingCircuit {
  private final GlobalStack stack;

  MatchingCircuit(GlobalStack stack) {
    this.stack = stack;
  }

  static boolean isVariable(long molecule) {
    return Word.tagCode(molecule) == Tag.GVAR.ordinal();
  }

  boolean isRef(long molecule) {
    return isVariable(molecule) && isBound(molecule);
  }

  boolean isUnbound(long molecule) {
    return isVariable(molecule) && !isBound(molecule);
  }

  private boolean isBound(long variable) {
    return Word.tagCode(stack.read(Word.cell(variable))) != Tag.RAW.ordinal();
  }

  /** Whether BIND1 traps instead of writing this word. */
  boolean traps(long y) {
    return !isUnbound(stack.ft1) || isVariable(y);
  }

  static boolean same(long first, long second) {
    int tag = Word.tagCode(first);
    if (tag != Word.tagCode(second)) {
      return false;
    }
    if (tag == Tag.GVAR.ordinal()) {
      return Word.cell(first) == Word.cell(second);
    }
    boolean framed = tag == Tag.LIST.ordinal() || tag == Tag.STR.ordinal();
    return framed ? first == second : Word.value(first) == Word.value(second);
  }

  static boolean older(long first, long second) {
    return Word.cell(first) < Word.cell(second);
  }

  TermClass classify(long molecule) {
    if (isVariable(molecule)) {
      return isBound(molecule) ? TermClass.REF : TermClass.UNBOUND;
    }
    return classOf(Word.tag(molecule));
  }

  /** The class of a molecule that is not a variable. */
  static TermClass classOf(Tag tag) {
    return switch (tag) {
      case INT -> TermClass.INT;
      case FLOAT -> TermClass.FLOAT;
      case LIT -> TermClass.LIT;
      case LIST -> TermClass.LIST;
      case STR -> TermClass.STR;
      default -> TermClass.OTHER;
    };
  }

  /** The case number of a MATCH. */
  int matchCase(long first, long second) {
    return match(first, second).ordinal();
  }

  private PairClass match(long first, long second) {
    if (isRef(first)) {
      return PairClass.REF1;
    }
    if (isRef(second)) {
      return PairClass.REF2;
    }
    if (same(first, second)) {
      return PairClass.SAME;
    }
    if (isVariable(first) && !(isVariable(second) && older(first, second))) {
      return PairClass.UNBOUND1;
    }
    if (isVariable(second)) {
      return PairClass.UNBOUND2;
    }
    Tag tag = Word.tag(first);
    if (tag != Word.tag(second) || tag != Tag.LIST && tag != Tag.STR) {
      return PairClass.DIFFERENT;
    }
    return tag == Tag.LIST ? PairClass.LISTS : PairClass.STRUCTURES;
  }
}
