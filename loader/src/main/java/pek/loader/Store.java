package pek.loader;

import java.nio.charset.Charset;
import java.util.List;
import pek.assembler.Assembler;
import pek.emulator.Machine;
import pek.microcode.Image;
import pek.microcode.Microword;
import pek.microcode.Model;
import pek.microcode.Source;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;

/** The program in a machine: its image, which grows as code is added, and the host's tables. */
final class Store {
  final Machine machine;
  final Table<String> atoms;
  final Table<Image.Functor> functors;
  final Table<Double> floats;
  private final Charset encoding;
  private Image image;
  private int codeEnd;
  private int dataEnd;

  /** Loads the image, or throws a {@link SourceException} that says why it does not fit. */
  Store(Machine machine, Image image, Charset encoding) {
    this.machine = machine;
    this.encoding = encoding;
    // A switch compares numbers as signed values.
    int most = machine.model().maxInteger();
    atoms = new Table<>("atoms", most);
    functors = new Table<>("functors", most);
    floats = new Table<>("floats", most);
    install(image);
  }

  Image image() {
    return image;
  }

  /** The address of a label, or -1. */
  int address(String symbol) {
    Image.Symbol found = image.symbols().get(symbol);
    return found == null ? -1 : found.address();
  }

  /** Assembles more code after what is loaded, and loads it. */
  void extend(SourceFile microcode) {
    Image base =
        new Image(
            image.code(),
            image.origins(),
            image.data(),
            image.entry(),
            image.symbols(),
            atoms.entries(),
            functors.entries(),
            floats.entries(),
            image.notes());
    install(Assembler.extend(base, List.of(microcode), encoding));
  }

  private void install(Image next) {
    Model model = machine.model();
    checkSize("the control store", next.code().size(), model.controlStoreWords());
    checkSize("common memory", next.data().length, machine.commonMemory().capacity());
    checkSize("the table of atoms", next.atoms().size(), model.maxInteger());
    checkSize("the table of functors", next.functors().size(), model.maxInteger());
    checkSize("the table of floats", next.floats().size(), model.maxInteger());
    for (int address = codeEnd; address < next.code().size(); address++) {
      Microword word = next.code().get(address);
      boolean immediate = !word.isEmpty() && (word.r() == Source.IMM || word.s() == Source.IMM);
      if (immediate && !model.holds(word.immediate())) {
        throw tooWide("the immediate at " + Whereabouts.source(next.origin(address), address));
      }
    }
    for (int address = dataEnd; address < next.data().length; address++) {
      if (!model.holds(next.data()[address])) {
        throw tooWide("the word at address " + address + " of common memory");
      }
    }
    for (; codeEnd < next.code().size(); codeEnd++) {
      machine.controlStore().write(codeEnd, next.code().get(codeEnd));
    }
    for (; dataEnd < next.data().length; dataEnd++) {
      machine.commonMemory().write(dataEnd, next.data()[dataEnd]);
    }
    atoms.adopt(next.atoms());
    functors.adopt(next.functors());
    floats.adopt(next.floats());
    image = next;
  }

  private void checkSize(String memory, int needed, int capacity) {
    if (needed > capacity) {
      throw new SourceException(
          null,
          "the program needs "
              + needed
              + " words of "
              + memory
              + ", which has "
              + capacity
              + "; "
              + cure());
    }
  }

  private SourceException tooWide(String what) {
    return new SourceException(
        null, what + " does not fit in " + machine.model().valueBits() + " bits; " + cure());
  }

  /** What to try when something does not fit. */
  String cure() {
    return machine.model() == Model.WIDE ? "try a larger --memory" : "try --model wide";
  }
}
