package pek.loader;

import pek.emulator.Machine;
import pek.microcode.Image;
import pek.microcode.Origin;
import pek.microcode.Source;
import pek.microcode.Word;

/** Says where a machine is, in terms of the program's sources. */
final class Whereabouts {
  private Whereabouts() {}

  /** The highest level of source that a word has. */
  static String source(Origin origin, int address) {
    Origin.Place place = origin.clause() != null ? origin.clause() : origin.instruction();
    place = place != null ? place : origin.caller() != null ? origin.caller() : origin.assembly();
    return place != null ? place.toString() : "address " + address;
  }

  /**
   * The origin of the program's own word that is being served: the one at this address, or else the
   * one that called the runtime's routine. Null if there is neither.
   */
  static Origin program(Store store, int address) {
    Machine machine = store.machine;
    Origin origin = store.image().origin(address);
    for (int i = 0; origin.instruction() == null && i < machine.sequencer().depth(); i++) {
      origin = store.image().origin(machine.sequencer().returnAddress(i) - 1);
    }
    return origin.instruction() == null ? null : origin;
  }

  /** Lines for a message about the word at an address, which is or was this step. */
  static String describe(Store store, long step, int address) {
    Image image = store.image();
    StringBuilder out =
        new StringBuilder("  at step " + step + ", address " + Integer.toUnsignedString(address));
    Origin origin = image.origin(address);
    line(out, "microcode", origin.assembly());
    line(out, "expanded from", origin.instruction() == null ? origin.caller() : null);
    Origin program = program(store, address);
    if (program != null) {
      line(out, "PEK code", program.instruction());
      line(out, "Prolog", program.clause());
    } else {
      line(out, "returning to", image.origin(Word.value(store.machine.read(Source.CP))).clause());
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
