package pek.assembler.compact;

import java.util.Arrays;
import pek.microcode.AluOp;
import pek.microcode.Condition;
import pek.microcode.Field;
import pek.microcode.FrameSelect;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.TagSelect;

/**
 * What is known about the registers and latches at one point. Each frame, tag and value has a
 * number, and equal numbers mean equal parts. For the flags, the carries stand in for the frame.
 */
final class Facts {
  private static final int FRAME = 0;
  private static final int TAG = 1;
  private static final int VALUE = 2;
  private static final int PARTS = 3;

  /** Marks the number of a constant, whose low half is the constant. */
  private static final long CONSTANT = 1L << 62;

  /** Marks a constant that is a label's address. */
  private static final long ADDRESS = 1L << 61;

  /** Marks a tag that has lost any end-of-structure mark. */
  private static final long TERM = 1L << 60;

  private static final long VALUES_ONLY = State.E | State.B | State.Q | State.JR | State.TV;

  private final long[] parts;

  /** When each was loaded, so that a copy can be told from its original. */
  private final long[] ages;

  /** The last number that was given out; shared by all the facts about one program. */
  private final long[] counter;

  /** Knows nothing. */
  Facts(long[] counter) {
    this(new long[PARTS * State.LATCHES], new long[State.LATCHES], counter);
    forget(State.ALL);
  }

  private Facts(long[] parts, long[] ages, long[] counter) {
    this.parts = parts;
    this.ages = ages;
    this.counter = counter;
  }

  Facts copy() {
    return new Facts(parts.clone(), ages.clone(), counter);
  }

  private long fresh() {
    return ++counter[0];
  }

  private static int index(long latch) {
    return Long.numberOfTrailingZeros(latch);
  }

  void forget(long state) {
    long age = fresh();
    for (long left = state & ~State.MEMORIES; left != 0; left &= left - 1) {
      store(left & -left, fresh(), fresh(), fresh(), age);
    }
  }

  private void store(long latch, long frame, long tag, long value, long age) {
    int at = PARTS * index(latch);
    parts[at + FRAME] = (latch & VALUES_ONLY) == 0 ? frame : CONSTANT;
    parts[at + TAG] = keepsTag(latch) ? tag : CONSTANT;
    parts[at + VALUE] = value;
    ages[index(latch)] = age;
  }

  private static boolean keepsTag(long latch) {
    return (latch & (VALUES_ONLY | State.PORT1 | State.PORT2)) == 0;
  }

  /** Keeps only what the other knows too. */
  void meet(Facts other) {
    long[] mine = parts.clone();
    for (int i = 0; i < parts.length; i++) {
      if (mine[i] != other.parts[i]) {
        int like = i % PARTS;
        while (mine[like] != mine[i] || other.parts[like] != other.parts[i]) {
          like += PARTS;
        }
        parts[i] = like < i ? parts[like] : fresh();
      }
    }
    for (int i = 0; i < ages.length; i++) {
      ages[i] = Math.max(ages[i], other.ages[i]);
    }
  }

  private long part(Source source, int part, Formula formula) {
    long latch = State.latch(source);
    if (latch != 0) {
      return parts[PARTS * index(latch) + part];
    } else if (source != Source.IMM) {
      return fresh();
    } else if (part == VALUE) {
      long value = Integer.toUnsignedLong(formula.operands().target());
      return CONSTANT | (formula.address() ? ADDRESS : 0) | value;
    }
    return CONSTANT | (part == TAG ? formula.operands().get(Field.IMM_TAG) : 0);
  }

  /** The numbers of a formula's frame, tag and value, and of its carries. */
  long[] evaluate(Formula formula) {
    long frame =
        formula.frame() == FrameSelect.ZERO
            ? CONSTANT
            : part(
                formula.frameSource(), formula.frame() == FrameSelect.R ? FRAME : VALUE, formula);
    long tag =
        part(formula.tag() == TagSelect.IMM ? Source.IMM : formula.tagSource(), TAG, formula);
    if (formula.tag() == TagSelect.R_TERM) {
      tag = isConstant(tag) ? CONSTANT | Tag.of((int) tag).withoutEos().ordinal() : tag | TERM;
    }
    boolean moves = formula.op() == AluOp.PASS_R;
    long value = moves ? part(formula.first(), VALUE, formula) : fresh();
    return new long[] {frame, tag, value, moves ? CONSTANT : fresh()};
  }

  private static boolean isConstant(long number) {
    return (number & CONSTANT) != 0;
  }

  /** Those of these latches that hold the word already. */
  long holding(long latches, long[] word) {
    long found = 0;
    for (long left = latches; left != 0; left &= left - 1) {
      long latch = left & -left;
      int at = PARTS * index(latch);
      if (parts[at + VALUE] == word[VALUE]
          && (parts[at + TAG] == word[TAG] || !keepsTag(latch))
          && (parts[at + FRAME] == frameFor(latch, word) || (latch & VALUES_ONLY) != 0)) {
        found |= latch;
      }
    }
    return found;
  }

  private static long frameFor(long latch, long[] word) {
    return word[latch == State.FLAGS ? PARTS : FRAME];
  }

  /** The register that has held a source's word longest, or else the source. */
  Source original(Source source) {
    long latch = State.latch(source);
    if (latch == 0 || (latch & VALUES_ONLY) != 0) {
      return source;
    }
    int own = index(latch);
    int oldest = own;
    for (int i = 0; i < Source.REGISTERS; i++) {
      if (ages[i] < ages[oldest]
          && parts[PARTS * i + VALUE] == parts[PARTS * own + VALUE]
          && Arrays.equals(
              parts, PARTS * i, PARTS * (i + 1), parts, PARTS * own, PARTS * (own + 1))) {
        oldest = i;
      }
    }
    return oldest == own ? source : Source.register(oldest);
  }

  /** Steps over the transfers of one word. */
  void perform(Transfer[] work) {
    long[][] words = new long[work.length][];
    for (int i = 0; i < work.length; i++) {
      words[i] = work[i].formula == null ? null : evaluate(work[i].formula);
    }
    forget(Transfer.writes(work));
    long age = fresh();
    for (int i = 0; i < work.length; i++) {
      for (long left = work[i].loads(); left != 0; left &= left - 1) {
        long latch = left & -left;
        store(latch, frameFor(latch, words[i]), words[i][TAG], words[i][VALUE], age);
      }
    }
  }

  /** The number of the tag in a latch. */
  long tagOf(long latch) {
    return parts[PARTS * index(latch) + TAG];
  }

  /** Notes that the tag with this number has turned out to have this code. */
  void learn(long number, int code) {
    for (int i = TAG; i < parts.length && !isConstant(number); i += PARTS) {
      if (parts[i] == number) {
        parts[i] = CONSTANT | code;
      } else if (parts[i] == (number | TERM)) {
        parts[i] = CONSTANT | Tag.of(code).withoutEos().ordinal();
      }
    }
  }

  /** The latch whose tag a condition looks at, or nothing. */
  static long tested(Condition condition) {
    return switch (condition) {
      case TAG, EOS -> State.FLAGS;
      case TAG1, REF1, UNBOUND1 -> State.FT1;
      case TAG2, REF2, UNBOUND2 -> State.FT2;
      default -> 0;
    };
  }

  /** Whether a control's condition lets it act, or null if that is not known. */
  Boolean decide(Control control) {
    Condition condition = control.condition();
    long latch = tested(condition);
    if (latch == 0 || !isConstant(tagOf(latch))) {
      return null;
    }
    Tag tag = Tag.of((int) tagOf(latch));
    if (condition.readsImmediateTag()) {
      return (tag.ordinal() == control.tag()) != control.negate();
    } else if (condition == Condition.EOS) {
      return tag.isEos() != control.negate();
    }
    return tag == Tag.GVAR ? null : Boolean.valueOf(control.negate());
  }
}
