package pek.loader.host;

import pek.emulator.Machine;
import pek.loader.memory.Store;
import pek.microcode.Image;
import pek.microcode.Origin;
import pek.microcode.Source;
import pek.microcode.Word;

/**
 * Where a machine was at one step, in terms of the program's sources.
 *
 * @param word the origin of the step's own word
 * @param program that of the program's word which it served: itself, or the one that called the
 *     runtime's routine; null if there is neither
 * @param continuation the clause that the running predicate returns to, or null
 */
public record Whereabouts(
    long step, int address, Origin word, Origin program, Origin.Place continuation) {

  /** The place of the step that is next. */
  public static Whereabouts next(Store store) {
    return of(store, store.machine().steps() + 1, store.machine().pc());
  }

  /** The place of the step that has just called the host. */
  public static Whereabouts last(Store store) {
    return of(store, store.machine().steps(), store.machine().pc() - 1);
  }

  /** The place of a step at this address, with the machine's present stacks. */
  public static Whereabouts of(Store store, long step, int address) {
    Machine machine = store.machine();
    Image image = store.image();
    Origin program = image.origin(address);
    for (int i = 0; program.instruction() == null && i < machine.sequencer().depth(); i++) {
      program = image.origin(machine.sequencer().returnAddress(i) - 1);
    }
    Origin.Place continuation =
        store.hasRuntime() ? image.origin(Word.value(machine.read(Source.CP))).clause() : null;
    return new Whereabouts(
        step,
        address,
        image.origin(address),
        program.instruction() == null ? null : program,
        continuation);
  }

  /** Indented lines, to follow a message. */
  public String describe() {
    StringBuilder out = new StringBuilder("  at step " + step + ", address ");
    out.append(Integer.toUnsignedString(address));
    line(out, "microcode", word.assembly());
    line(out, "expanded from", word.instruction() == null ? word.caller() : null);
    if (program != null) {
      line(out, "PEK code", program.instruction());
      line(out, "Prolog", program.clause());
    } else {
      line(out, "returning to", continuation);
    }
    return out.toString();
  }

  private static void line(StringBuilder out, String level, Origin.Place place) {
    if (place != null) {
      out.append("\n  ").append(level).append(' ').append(place);
      out.append(place.text().isEmpty() ? "" : ": " + place.text());
    }
  }
}
