package pek.cli.debug;

import java.util.Objects;
import java.util.StringJoiner;
import pek.emulator.Machine;
import pek.loader.debug.DebugException;
import pek.loader.debug.View;
import pek.microcode.AluOp;
import pek.microcode.Destination;
import pek.microcode.Image;
import pek.microcode.Microword;
import pek.microcode.Origin;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.Word;

/**
 * Shows environments and choice points, as {@code conventions.uasm} lays them out. While microcode
 * is pushing one, its words are whatever lay there.
 */
final class FrameDisplay {
  private static final int ENV_CP = 1;
  private static final int ENV_SLOTS = 2;
  private static final int CHOICE_NEXT = 1;
  private static final int CHOICE_RESTORE = 2;
  private static final int CHOICE_TP = 3;
  private static final int CHOICE_GT = 4;
  private static final int CHOICE_E = 5;
  private static final int CHOICE_CP = 6;
  private static final int CHOICE_WORDS = 7;
  private static final int ARG_REGISTERS = 16;

  /** The most slots or cells that are shown for one environment. */
  private static final int MOST = 30;

  private final Outline outline;
  private final Spelling spelling;
  private final View view;
  private final Machine machine;
  private final StringJoiner out = new StringJoiner("\n");

  FrameDisplay(Context context) {
    outline = context.outline();
    spelling = new Spelling(context);
    view = context.view();
    machine = view.machine();
    if (outline.address("restore_none") < 0) {
      throw new DebugException("only a program with the Prolog runtime has these; try 'memory PM'");
    }
  }

  private long read(long address) {
    boolean exists = address >= 0 && address < machine.processMemory().capacity();
    return exists ? machine.processMemory().read((int) address) : 0;
  }

  private long value(long address) {
    return read(address) & Word.VALUE_MASK;
  }

  /** The one that a frame points to; 0 unless that lies below it. */
  private long older(long frame) {
    return value(frame) < frame ? value(frame) : 0;
  }

  String environments(int count) {
    out.setEmptyValue("no environments");
    long e = machine.read(Source.E);
    long choice = machine.read(Source.B);
    // CP leads into the newest one's clause, unless that has only just saved CP.
    int owner = Word.value(machine.read(Source.CP));
    if (owner == value(e - ENV_CP) && allocation(machine.pc()) >= 0) {
      owner = machine.pc();
    }
    for (int shown = 0; e > 0 && shown < count; shown++, e = older(e)) {
      while (choice >= e) {
        choice = older(choice);
      }
      out.add("environment " + e + ", returns to " + spelling.continuation(read(e - ENV_CP)));
      int allocation = allocation(owner);
      long room = e - Math.max(older(e), choice);
      if (allocation < 0) {
        slots(e, Math.min(room, 4), "PM[E - ", ENV_SLOTS, "]");
      } else if (outline.image.origin(allocation).instruction().text().startsWith("enter")) {
        slots(e, Math.min(room, outline.image.code().get(allocation).target()), "Y", 0, "");
      } else {
        frame(read(e - ENV_SLOTS));
      }
      owner = (int) value(e - ENV_CP);
    }
    return finish(e);
  }

  /** The last word before an address, in the same clause, that makes an environment; or -1. */
  private int allocation(int address) {
    Image image = outline.image;
    Origin.Place clause = image.origin(address).clause();
    for (int at = address - 1; image.origin(at).instruction() != null; at--) {
      Microword word = image.code().get(at);
      if (!Objects.equals(clause, image.origin(at).clause())) {
        break;
      } else if (word.destination() == Destination.E && word.alu() == AluOp.ADD) {
        return at;
      }
    }
    return -1;
  }

  private void slots(long e, long words, String prefix, int firstNumber, String suffix) {
    for (int slot = 0; ENV_SLOTS + slot < words && slot < MOST; slot++) {
      term(prefix + (firstNumber + slot) + suffix, read(e - ENV_SLOTS - slot));
    }
  }

  /** The saved GT has the frame and, as its value, the frame's end. */
  private void frame(long saved) {
    int frame = Word.frame(saved);
    for (int cell = 0; cell < Word.value(saved) - frame && cell < MOST; cell++) {
      term("G" + cell, Word.of(frame, Tag.GVAR, cell));
    }
  }

  private void term(String name, long word) {
    out.add("  %-5s %s".formatted(name, spelling.meaning(word, view)));
  }

  String choices(int count) {
    out.setEmptyValue("no choice points");
    long b = machine.read(Source.B);
    for (int shown = 0; b > 0 && shown < count; shown++, b = older(b)) {
      out.add("choice point " + b + ", tries " + spelling.continuation(read(b - CHOICE_NEXT)));
      out.add(
          "  TP %s, GT %s, E %s, CP %s"
              .formatted(
                  value(b - CHOICE_TP),
                  spelling.word(read(b - CHOICE_GT)),
                  value(b - CHOICE_E),
                  spelling.address(value(b - CHOICE_CP))));
      long saved = outline.address("restore_none") - value(b - CHOICE_RESTORE);
      for (int i = 0; i < saved && saved <= ARG_REGISTERS; i++) {
        term(Source.register(i).name(), read(b - CHOICE_WORDS - i));
      }
    }
    return finish(b);
  }

  private String finish(long firstUnshown) {
    int more = 0;
    for (long frame = firstUnshown; frame > 0; frame = older(frame)) {
      more++;
    }
    return out + (more == 0 ? "" : "\nand " + more + " more");
  }
}
