package pek.assembler.compact;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import pek.microcode.Destination;
import pek.microcode.Microword;
import pek.microcode.Origin;
import pek.microcode.Sequence;

/**
 * Derives summaries from the words as they were assembled. They hold for a compacted routine too,
 * since everything is live when it returns.
 */
final class Routines {
  /** Nothing is assumed of a longer routine, so that many with one long tail take linear time. */
  private static final int MOST_VISITS = 1500;

  /** The depth of the return stack. */
  private static final int DEEPEST = 16;

  private final Subject subject;
  private final Map<Integer, Summary> known = new HashMap<>();
  private int depth;

  Routines(Subject subject) {
    this.subject = subject;
  }

  Summary at(int address) {
    Summary summary = known.get(address);
    if (summary == null) {
      known.put(address, Summary.UNKNOWN);
      depth++;
      summary = depth > DEEPEST ? Summary.UNKNOWN : new Walk(address).summary();
      depth--;
      known.put(address, summary);
    }
    return summary;
  }

  /** What the paths from the start to one word have done. */
  private static final class Paths {
    /** What some path has not written, and no promise has called dead. */
    long exposed;

    long kept;
    long written;

    Paths(long exposed, long kept, long written) {
      this.exposed = exposed;
      this.kept = kept;
      this.written = written;
    }

    /** Adds more paths, and returns whether that has changed anything. */
    boolean add(Paths more) {
      long news = more.exposed & ~exposed | more.kept & ~kept | more.written & ~written;
      exposed |= more.exposed;
      kept |= more.kept;
      written |= more.written;
      return news != 0;
    }

    Paths after(long writes, long keeps) {
      long left = keeps | State.MEMORIES;
      return new Paths(exposed & left, kept == 0 ? 0 : kept & left, written | writes);
    }
  }

  private final class Walk {
    private final Map<Integer, Paths> reached = new HashMap<>();
    private final ArrayDeque<Integer> pending = new ArrayDeque<>();
    private long uses;
    private long restoresFrom;
    private long restores;
    private long clobbers;
    private long keeps;

    Walk(int start) {
      reach(start, new Paths(State.ALL, State.ALL, 0));
    }

    Summary summary() {
      for (int visits = 0; !pending.isEmpty(); visits++) {
        if (visits == MOST_VISITS) {
          return Summary.UNKNOWN;
        }
        int address = pending.remove();
        visit(address, reached.get(address));
      }
      return new Summary(uses, restoresFrom, restores, clobbers, keeps);
    }

    private void reach(int address, Paths paths) {
      long exposed = paths.exposed & ~subject.conventions().deadAt(address);
      Paths more = new Paths(exposed, paths.kept, paths.written);
      Paths old = reached.putIfAbsent(address, more);
      if (old == null || old.add(more)) {
        pending.add(address);
      }
    }

    private void visit(int address, Paths before) {
      Microword word = read(address);
      Sequence sequence = word.sequence();
      Transfer[] work = Transfer.of(word, false, Origin.UNKNOWN);
      long writes = Transfer.writes(work) | State.consumes(word.r()) | State.consumes(word.s());
      long busReads = State.reads(word.r()) | State.reads(word.s());
      long reads = State.reads(sequence, word.condition());
      boolean traps = false;
      if (restoresPort(word, work, busReads)) {
        restoresFrom |= work[0].reads & before.exposed;
        restores |= writes;
      } else {
        reads |= busReads | Transfer.reads(work) | baseOf(busReads, word);
        traps = word.destination() == Destination.BIND1;
      }
      uses |= reads & before.exposed;
      writes |= word.usesCoprocessor() ? State.STACK | State.GLOBAL : 0;
      Paths after = before.after(writes, ~writes);
      after.kept = word.reset() ? 0 : after.kept;
      if (traps || !word.isEmpty() && subject.origins()[address].inference()) {
        loseSight(after);
        return;
      }
      follow(address, word, after);
      if (!word.isUnconditional()) {
        reach(address + 1, after);
      }
    }

    /** Whether a word only loads a port for the caller, who may have no use for it. */
    private boolean restoresPort(Microword word, Transfer[] work, long busReads) {
      if (work.length != 1
          || work[0].mayFault
          || (work[0].writes & ~(State.PORT1 | State.PORT2) | busReads & State.MEMORIES) != 0) {
        return false;
      }
      boolean jumps = word.sequence() == Sequence.GOTO && word.isUnconditional();
      Microword last = jumps ? read(word.target()) : word;
      long needs = State.reads(last.r()) | State.reads(last.s()) | State.reads(last.destination());
      return last.sequence() == Sequence.RETURN
          && last.isUnconditional()
          && (needs & work[0].writes) == 0;
    }

    private Microword read(int address) {
      boolean exists = address >= 0 && address < subject.words().length;
      return exists ? subject.words()[address] : Microword.EMPTY;
    }

    private static long baseOf(long reads, Microword word) {
      return (reads & State.PROCESS) == 0 ? 0 : Formula.base(word);
    }

    private void follow(int address, Microword word, Paths paths) {
      switch (word.sequence()) {
        case NEXT -> reach(address + 1, paths);
        case GOTO -> reach(word.target(), paths);
        case DISPATCH1, DISPATCH2, MATCH -> {
          for (int i = 0; i < Sequence.TABLE_WORDS; i++) {
            reach(word.target() + i, paths);
          }
        }
        case CALL -> {
          Summary callee = at(word.target());
          uses |= callee.needs(State.ALL) & paths.exposed;
          if (callee.keeps() != 0) {
            reach(address + 1, paths.after(callee.clobbers(), callee.keeps()));
          }
        }
        case RETURN -> {
          keeps |= paths.kept;
          clobbers |= paths.kept == 0 ? 0 : paths.written;
        }
        default -> loseSight(paths);
      }
    }

    /** Anything may happen from here on, and a return too unless the return stack was emptied. */
    private void loseSight(Paths paths) {
      uses |= paths.exposed;
      keeps |= paths.kept;
      clobbers |= paths.kept == 0 ? 0 : State.ALL;
    }
  }
}
