package pek.loader.debug;

import java.util.Arrays;
import java.util.function.Consumer;
import pek.emulator.FrontPanel;
import pek.emulator.Machine;
import pek.emulator.Target;
import pek.emulator.Write;
import pek.microcode.Microword;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.Flt;
import pek.terms.Term;

/**
 * All that has been done to the machine from outside, turn by turn. A replay repeats these writes
 * in place of serving the requests, so it reads no input and writes no output.
 */
final class HostLog {
  private static final Target[] TARGETS = Target.values();
  private static final Write.Action[] ACTIONS = Write.Action.values();
  private static final Turn[] TURNS = Turn.values();

  // What an entry begins with. A write's code is FIRST_WRITE plus its target and action.
  private static final int END = 0;
  private static final int CODE = 1;
  private static final int NEW_NAME = 2;
  private static final int RENAME = 3;
  private static final int FIRST_WRITE = 4;

  /** When a turn was taken. */
  enum Turn {
    /** After a step that called the host or halted. */
    SERVICE,
    /** In place of a step that faulted. It counts as a part of the next step. */
    FAULT,
    /** When the user set something. */
    EDIT
  }

  final Tape tape = new Tape();
  private boolean open;
  private int lastAddress;

  /** For each {@link #slot}: where the tape ended when that word last changed its meaning. */
  private long[] renamed = {};

  /** Begins a turn, after ending any other. */
  void begin(Turn turn, long step) {
    end();
    tape.write(step * TURNS.length + turn.ordinal());
    lastAddress = 0;
    open = true;
  }

  void end() {
    if (open) {
      tape.write(END);
      open = false;
    }
  }

  void wrote(Write write) {
    tape.write(FIRST_WRITE + write.target().ordinal() * ACTIONS.length + write.action().ordinal());
    long distance = (long) write.at() - lastAddress;
    tape.write(distance << 1 ^ distance >> 63);
    tape.write(write.newValue() >>> Word.TAG_SHIFT);
    tape.write(write.newValue() & Word.VALUE_MASK);
    lastAddress = write.at();
  }

  void wroteCode(int address, Microword word) {
    tape.write(CODE);
    tape.write(address);
    tape.write(Integer.toUnsignedLong(word.high()));
    tape.write(word.low());
  }

  /**
   * The host gives the numbers of unused atoms and floats to new ones, so a word in the past may
   * have meant something else. The hash only lets two runs be compared.
   */
  void named(long word, Term constant, Term former) {
    tape.write(former == null ? NEW_NAME : RENAME);
    tape.write(constant.hashCode() & 0xFFF_FFFF);
    if (former == null) {
      return;
    }
    int slot = slot(word);
    tape.write(slot);
    if (former instanceof Atom atom) {
      tape.write(atom.name().length());
      atom.name().chars().forEach(tape::write);
    } else {
      tape.write(Double.doubleToRawLongBits(((Flt) former).value()));
    }
    if (slot >= renamed.length) {
      renamed = Arrays.copyOf(renamed, 2 * slot + 2);
    }
    renamed[slot] = tape.size();
  }

  private static int slot(long word) {
    return Word.value(word) << 1 | (Word.tag(word) == Tag.FLOAT ? 1 : 0);
  }

  /** What a constant's word meant at a place on the tape, or null if it still means that. */
  Term formerMeaning(long word, long position) {
    int slot = slot(word);
    if (slot < 0 || slot >= renamed.length || renamed[slot] <= position) {
      return null;
    }
    Reader reader = new Reader();
    reader.moveTo(position);
    reader.wanted = slot;
    while (reader.found == null) {
      reader.repeat(null, null, null);
    }
    return reader.found;
  }

  /** Reads one turn after another. */
  final class Reader {
    private final Tape.Head head = tape.new Head(0);
    private int wanted = -1;
    private Term found;

    long position() {
      return head.position;
    }

    void moveTo(long position) {
      head.position = position;
    }

    /** The step after which the next turn was taken, if it is of this kind; or else no step. */
    long next(Turn turn) {
      if (head.atEnd()) {
        return Long.MAX_VALUE;
      }
      long start = head.position;
      long header = head.read();
      head.position = start;
      return header % TURNS.length == turn.ordinal() ? header / TURNS.length : Long.MAX_VALUE;
    }

    /** Repeats the next turn on a machine, or skips it if that is null. So may the listener be. */
    void repeat(Machine machine, FrontPanel panel, Consumer<Write> listener) {
      head.read();
      int at = 0;
      for (int code = (int) head.read(); code != END; code = (int) head.read()) {
        if (code >= FIRST_WRITE) {
          Target target = TARGETS[(code - FIRST_WRITE) / ACTIONS.length];
          Write.Action action = ACTIONS[(code - FIRST_WRITE) % ACTIONS.length];
          long distance = head.read();
          at += (int) (distance >>> 1 ^ -(distance & 1));
          long word = head.read() << Word.TAG_SHIFT | head.read();
          if (listener != null) {
            long old = action == Write.Action.PUSH ? 0 : machine.read(target, at);
            listener.accept(new Write(target, at, old, word, action));
          }
          if (machine != null) {
            panel.repeat(target, at, word, action);
          }
        } else if (code == CODE) {
          int address = (int) head.read();
          Microword word = new Microword((int) head.read(), head.read());
          if (machine != null) {
            machine.controlStore().write(address, word);
          }
        } else {
          head.read();
          if (code == RENAME) {
            readFormerMeaning();
          }
        }
      }
    }

    private void readFormerMeaning() {
      int slot = (int) head.read();
      long number = head.read();
      StringBuilder name = new StringBuilder();
      while (slot % 2 == 0 && name.length() < number) {
        name.append((char) head.read());
      }
      if (slot == wanted && found == null) {
        found =
            slot % 2 == 0 ? new Atom(name.toString()) : new Flt(Double.longBitsToDouble(number));
      }
    }
  }
}
