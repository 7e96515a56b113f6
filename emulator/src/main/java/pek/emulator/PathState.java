package pek.emulator;

import java.util.ArrayList;
import java.util.List;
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

  final Code code;
  private final List<Instruction> words;

  /** The registers, the latches, and for FT1 and FT2 the checked address and word of its cell. */
  private final Value[] known;

  private int freeSlot = Code.FIRST_SLOT;
  private int waitNs;

  /** Whether the undo circuit may be running, and for how long it has run unseen by the clock. */
  private boolean undoing = true;

  private int undoElapsedNs;

  /** The state at a join, where nothing is known. */
  PathState(Code code) {
    this.code = code;
    words = new ArrayList<>();
    known = new Value[CELL_WORDS + 2];
  }

  /** A copy, for one side of a branch. */
  PathState(PathState other) {
    code = other.code;
    words = new ArrayList<>(other.words);
    known = other.known.clone();
    freeSlot = other.freeSlot;
    waitNs = other.waitNs;
    undoing = other.undoing;
    undoElapsedNs = other.undoElapsedNs;
  }

  /** The value in a form that can be used many times. */
  Value keep(Value value) {
    if (value.isAtHand()) {
      return value;
    }
    code.push(value);
    return pop(value.possible).knowing(value.ones, value.ones);
  }

  /** Takes a {@code long} off the JVM's stack; only these of its bits can be set. */
  Value pop(long possible) {
    code.popInto(freeSlot);
    freeSlot += 2;
    return Value.local(freeSlot - 2, 0, possible);
  }

  Value load(Bank bank, Value index) {
    code.push(bank, index);
    return pop(-1);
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
      known[LATCHES + latch.ordinal()] = pop(latch.holds.bits);
    }
    return known[LATCHES + latch.ordinal()];
  }

  void set(Latch latch, Value value) {
    Value kept = keep(value);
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
    for (int index = 0; index < known.length; index++) {
      Value held = known[index];
      if (held != null && !held.isConstant() && !value.isConstant() && held.slot == value.slot) {
        known[index] = held.knowing(Alu.TAG_BITS, Word.of(tag, 0));
      }
    }
  }

  /** The address of FTn's cell. Jumps if the global stack's array does not reach it. */
  Value cellAddress(Latch ft, Code.Place guard) {
    if (known[CELL_ADDRESSES + side(ft)] == null) {
      known[CELL_ADDRESSES + side(ft)] = index(Bank.GLOBAL, get(ft).cell(), guard);
    }
    return known[CELL_ADDRESSES + side(ft)];
  }

  Value cellWord(Latch ft, Code.Place guard) {
    if (known[CELL_WORDS + side(ft)] == null) {
      known[CELL_WORDS + side(ft)] = load(Bank.GLOBAL, cellAddress(ft, guard));
    }
    return known[CELL_WORDS + side(ft)];
  }

  /** An address, kept. Jumps if the bank's array does not reach it. */
  Value index(Bank bank, Value address, Code.Place guard) {
    Value kept = keep(address);
    code.requireIndex(bank, kept, guard);
    return kept;
  }

  /** Notes that some cell of the global stack has been written. */
  void forgetCells() {
    known[CELL_WORDS] = null;
    known[CELL_WORDS + 1] = null;
  }

  /**
   * Adds a word that can no longer be refused, with its waits; see {@link Clock#tick}. A prefetch
   * wait is a constant, except in the first word after a join.
   */
  void complete(Instruction word) {
    if (words.isEmpty()) {
      if (word.portsRead != 0) {
        code.call(Part.CLOCK, "awaitPrefetch", "(I)V", Value.of(word.portsRead));
      }
    } else if ((last().portsUsed & word.portsRead) != 0) {
      waitNs += Timing.PREFETCH;
      undoElapsedNs += Timing.PREFETCH;
    }
    if (!word.waitsForUndo) {
      undoElapsedNs += word.cycleNs;
    } else if (undoing) {
      code.call(Part.CLOCK, "awaitUndo", "(I)V", Value.of(undoElapsedNs));
      undoing = false;
    }
    words.add(word);
  }

  /** Undoes the trail for the word that has just been completed. */
  void undo(Value keep) {
    code.call(Part.GLOBAL, "undo", "(J)I", keep);
    code.call(Part.CLOCK, "startUndo", "(I)V", pop(Integer.MAX_VALUE));
    known[LATCHES + Latch.TP.ordinal()] = null;
    forgetCells();
    undoing = true;
    undoElapsedNs = 0;
  }

  private Instruction last() {
    return words.get(words.size() - 1);
  }

  /** The path from the last join to here. */
  Path path(Path.End end, int next) {
    return new Path(end, next, words, waitNs, undoing ? undoElapsedNs : 0);
  }

  /** Does at a join what {@link Path#leave} does at an exit. */
  void join() {
    code.store(Latch.PREVIOUS, Value.of(last().address));
    code.store(Latch.BUSY_PORTS, Value.of(last().portsUsed));
    if (undoing && undoElapsedNs > 0) {
      code.call(Part.CLOCK, "pass", "(I)V", Value.of(undoElapsedNs));
    }
  }
}
