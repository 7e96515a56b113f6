package pek.loader.memory;

import pek.emulator.Fault;
import pek.emulator.Machine;
import pek.microcode.Image;
import pek.microcode.Microword;
import pek.microcode.Model;
import pek.microcode.Origin;
import pek.microcode.Source;
import pek.terms.source.SourceException;

/** Checks that an image fits a machine, and says what to try if it does not. */
public final class Fit {
  /** What to try when the Java heap is too small. */
  public static final String MORE_HEAP = "try a larger -Xmx in JAVA_OPTS";

  private final Machine machine;
  private final Model model;
  private final Image image;

  Fit(Machine machine, Image image) {
    this.machine = machine;
    this.model = machine.model();
    this.image = image;
  }

  /** What to try when a memory is too small. */
  public static String cure(Model model) {
    return model == Model.WIDE ? "try a larger --memory" : "try --model wide";
  }

  /** The fault of a full memory, with what to try. The Java heap may have ended before it did. */
  public static String explain(Fault fault, Model model) {
    return fault.message() + "; " + (fault.outOfHeap() ? MORE_HEAP : cure(model));
  }

  /** Looks at the sizes, and at the words from these addresses on. */
  void check(int firstCode, int firstData) {
    String fewerWords = model == Model.WIDE ? "try --interpret" : "try --interpret or --model wide";
    size("words of the control store", image.code().size(), model.controlStoreWords(), fewerWords);
    size(
        "words of common memory",
        image.data().length,
        machine.commonMemory().capacity(),
        cure(model));
    size("atoms", image.atoms().size(), model.maxInteger(), cure(model));
    size("functors", image.functors().size(), model.maxInteger(), cure(model));
    size("floats", image.floats().size(), model.maxInteger(), cure(model));
    if (model == Model.WIDE) {
      return;
    }
    // Code that is added later was compiled for this model, but an image may not have been.
    for (int i = 0; firstCode == 0 && i < image.functors().size(); i++) {
      size("arguments in a term", image.functors().get(i).arity(), model.maxArity(), cure(model));
    }
    for (int address = firstCode; address < image.code().size(); address++) {
      Microword word = image.code().get(address);
      if ((word.r() == Source.IMM || word.s() == Source.IMM) && !model.holds(word.immediate())) {
        throw tooWide("the immediate at " + source(address));
      }
    }
    for (int address = firstData; address < image.data().length; address++) {
      if (!model.holds(image.data()[address])) {
        throw tooWide("the word at address " + address + " of common memory");
      }
    }
  }

  private void size(String what, int needed, int capacity, String cure) {
    if (needed > capacity) {
      throw new SourceException(
          null,
          "the program needs "
              + needed
              + " "
              + what
              + ", and the "
              + model.label()
              + " model has "
              + capacity
              + "; "
              + cure);
    }
  }

  private SourceException tooWide(String what) {
    return new SourceException(
        null, what + " does not fit in " + model.valueBits() + " bits; " + cure(model));
  }

  /** The highest level of source that a word has. */
  private String source(int address) {
    Origin origin = image.origin(address);
    Origin.Place[] places = {
      origin.clause(), origin.instruction(), origin.caller(), origin.assembly()
    };
    for (Origin.Place place : places) {
      if (place != null) {
        return place.toString();
      }
    }
    return "address " + address;
  }
}
