package pek.emulator;

import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.Timing;
import pek.microcode.Word;

/**
 * What the translator knows at one point of a path: the words behind it, and which parts of the
 * machine's state are at hand in JVM locals or as constants.
 *
 * <p>Every write goes to the machine at once as well, so leaving a path never has anything to save.
 */
final class PathState {
  private static final int LATCHES = Source.REGISTERS;
  private static final int CELL_ADDRESSES = LATCHES + Latch.values().length;
  private static final int CELL_WORDS = CELL_ADDRESSES + 2;
  private static final int CHECKED_FRAME = CELL_WORDS + 2;
  private static final int NOTED_BASE = CHECKED_FRAME + 1;

  final Code code;

  /** The path up to the word that is being translated. */
  Path path;

  /**
   * The registers, the latches, for FT1 and FT2 the address and word of its cell, and the values on
   * which a check need not be repeated.
   */
  private final Value[] known;

  private final Locals locals;
  private int notedOffset;

  /** The word that has been completed but is not yet part of the path, and its prefetch wait. */
  private Instruction completed;

  private int waitNs;

  /** Whether the undo circuit may be running, and for how long it has run unseen by the clock. */
  private boolean undoing;

  private int undoElapsedNs;

  /** The state at a join, where nothing is known. */
  PathState(Code code, Path path) {
    this.code = code;
    this.path = path;
    known = new Value[NOTED_BASE + 1];
    locals = new Locals();
  }

  /** A copy, for one side of a branch. */
  PathState(PathState other) {
    code = other.code;
    path = other.path;
    known = other.known.clone();
    locals = new Locals(other.locals);
    notedOffset = other.notedOffset;
    completed = other.completed;
    waitNs = other.waitNs;
    undoing = other.undoing;
    undoElapsedNs = other.undoElapsedNs;
  }

  /** Continues in this state at a place. False if nothing jumps there. */
  boolean resumeAt(Code.Place place) {
    return code.resumeAt(place, locals);
  }

  /** Between two words, lets the locals be used again that hold nothing of the machine's. */
  void freeLocals() {
    locals.keepOnly(known);
  }

  /** The value in a form that can be used many times. */
  Value keep(Value value) {
    if (value.isAtHand()) {
      return value;
    }
    boolean asInt = value.possible >>> Integer.SIZE == 0;
    code.push(value, !asInt);
    return pop(value.possible, asInt).holding(value);
  }

  /** Takes an {@code int} or a {@code long} off the JVM's stack; only these bits can be set. */
  Value pop(long possible, boolean isInt) {
    Value local = Value.local(locals.take(isInt), isInt, possible);
    code.popInto(local);
    return local;
  }

  Value load(Bank bank, Value index) {
    code.push(bank, index);
    return bank.holdsWords ? pop(-1, false) : pop(Word.VALUE_MASK, true);
  }

  Value get(Source register) {
    if (known[register.index()] == null) {
      known[register.index()] = load(Bank.REGISTERS, Value.of(register.index()));
    }
    return known[register.index()];
  }

  void set(Source register, Value value) {
    known[register.index()] = keep(value);
    code.store(Bank.REGISTERS, Value.of(register.index()), get(register));
  }

  Value get(Latch latch) {
    if (known[LATCHES + latch.ordinal()] == null) {
      code.push(latch);
      known[LATCHES + latch.ordinal()] = pop(latch.holds.bits, latch.holds == Latch.Holds.INT);
    }
    return known[LATCHES + latch.ordinal()];
  }

  /** A latch's value if that needs no code; otherwise null. */
  Value peek(Latch latch) {
    return known[LATCHES + latch.ordinal()];
  }

  void set(Latch latch, Value value) {
    Value before = peek(latch);
    if (before != null && before.isSameAs(value)) {
      return;
    }
    Value kept = keep(latch.holds == Latch.Holds.INT ? value.value() : value);
    known[LATCHES + latch.ordinal()] = kept.knowing(~latch.holds.bits, 0);
    code.store(latch, kept);
    if (latch == Latch.FT1 || latch == Latch.FT2) {
      known[CELL_ADDRESSES + side(latch)] = null;
      known[CELL_WORDS + side(latch)] = null;
    }
  }

  private static int side(Latch ft) {
    return ft == Latch.FT1 ? 0 : 1;
  }

  /** Notes that a test has shown a kept value's tag, wherever that value has been copied. */
  void learnTag(Value value, Tag tag) {
    for (int index = 0; index < known.length && !value.knows(Alu.TAG_BITS); index++) {
      if (known[index] != null && known[index].isSameAs(value)) {
        known[index] = known[index].knowing(Alu.TAG_BITS, Word.of(tag, 0));
      }
    }
  }

  /** The index of FTn's cell. It is negative as an {@code int} if the address is too large. */
  Value cellAddress(Latch ft) {
    if (known[CELL_ADDRESSES + side(ft)] == null) {
      Value molecule = get(ft);
      known[CELL_ADDRESSES + side(ft)] = keep(molecule.cell().or(molecule.and(1L << 31)).value());
    }
    return known[CELL_ADDRESSES + side(ft)];
  }

  Value cellWord(Latch ft) {
    if (known[CELL_WORDS + side(ft)] == null) {
      known[CELL_WORDS + side(ft)] = load(Bank.GLOBAL, cellAddress(ft));
    }
    return known[CELL_WORDS + side(ft)];
  }

  /** Notes that some cell of the global stack has been written. */
  void forgetCells() {
    known[CELL_WORDS] = null;
    known[CELL_WORDS + 1] = null;
  }

  /** Leaves to the step engine unless a kept word's value can be a frame. */
  void requireFrame(Value word, int capacity) {
    if (known[CHECKED_FRAME] == null || !known[CHECKED_FRAME].isSameAs(word)) {
      code.requireLess(word.value(), Value.of(capacity), code.guard);
      known[CHECKED_FRAME] = word;
    }
  }

  /** Whether a write so far below a base may be the highest yet in the process memory. */
  boolean raisesMark(Value base, int offset) {
    if (known[NOTED_BASE] != null && known[NOTED_BASE].isSameAs(base) && offset >= notedOffset) {
      return false;
    }
    known[NOTED_BASE] = base;
    notedOffset = offset;
    return true;
  }

  /** Accounts for the waits of a word that can no longer be refused; see {@link Clock#tick}. */
  void complete(Instruction word) {
    completed = word;
    waitNs = (path.busy & word.portsRead) == 0 ? 0 : Timing.PREFETCH;
    undoElapsedNs += waitNs;
    if (!word.waitsForUndo) {
      undoElapsedNs += word.cycleNs;
    } else if (undoing) {
      code.call(Part.CLOCK, "awaitUndo", "(I)V", Value.of(undoElapsedNs));
      undoing = false;
    }
  }

  /** Undoes the trail for the word that has just been completed. */
  void undo(Value keep) {
    code.call(Part.GLOBAL, "undo", "(J)I", keep);
    code.call(Part.CLOCK, "startUndo", "(I)V", pop(Integer.MAX_VALUE, true));
    known[LATCHES + Latch.TP.ordinal()] = null;
    forgetCells();
    undoing = true;
    undoElapsedNs = 0;
  }

  /** Adds the completed word to the path, which goes on at this address. */
  void arriveAt(int next) {
    path = new Path(path, completed, next, waitNs, undoing, undoing ? undoElapsedNs : 0);
  }
}
