package pek.traces;

import static pek.traces.RecordBuffer.quoted;

import java.util.Arrays;
import java.util.StringJoiner;
import pek.assembler.disassembly.Disassembler;
import pek.loader.Session;
import pek.microcode.Image;
import pek.microcode.Microword;
import pek.microcode.Origin;
import pek.microcode.Unit;

/** The part of a step record that depends only on the address and its word, rendered once. */
final class StepFacts {
  private final Session session;
  private Microword[] words = new Microword[0];
  private byte[][] rendered = new byte[0][];
  private Image image;
  private Disassembler disassembler;

  StepFacts(Session session) {
    this.session = session;
  }

  /** JSON members, each after a comma. */
  byte[] of(int address, Microword word) {
    if (address >= words.length) {
      words = Arrays.copyOf(words, 2 * address + 1);
      rendered = Arrays.copyOf(rendered, words.length);
    }
    if (!word.equals(words[address])) {
      rendered[address] = RecordBuffer.utf8(render(address, word));
      words[address] = word;
    }
    return rendered[address];
  }

  private String render(int address, Microword word) {
    if (image != session.image()) {
      image = session.image();
      disassembler = new Disassembler(image);
    }
    Origin origin = image.origin(address);
    StringJoiner modules = new StringJoiner(",", "[", "]");
    for (Unit unit : word.units()) {
      modules.add(quoted(unit.key()));
    }
    StringJoiner source = new StringJoiner(",", "{", "}");
    place(source, "assembly", origin.assembly());
    place(source, "caller", origin.caller());
    place(source, "instruction", origin.instruction());
    place(source, "clause", origin.clause());
    return (",\"address\":" + address)
        + (",\"word\":" + quoted(word.hex()))
        + (",\"asm\":" + quoted(disassembler.word(word)))
        + (",\"modules\":" + modules)
        + (",\"unification\":" + origin.unification())
        + (",\"inference\":" + origin.inference())
        + (",\"source\":" + source);
  }

  private static void place(StringJoiner source, String level, Origin.Place place) {
    if (place != null) {
      String text = place.text().isEmpty() ? "" : ",\"text\":" + quoted(place.text());
      source.add(
          quoted(level)
              + ":{\"file\":"
              + quoted(place.file())
              + ",\"line\":"
              + place.line()
              + text
              + "}");
    }
  }
}
