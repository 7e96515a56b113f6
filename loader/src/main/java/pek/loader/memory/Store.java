package pek.loader.memory;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pek.assembler.Assembler;
import pek.emulator.FaultException;
import pek.emulator.Machine;
import pek.loader.common.SourceTexts;
import pek.microcode.Image;
import pek.microcode.Model;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.Flt;
import pek.terms.Indicator;
import pek.terms.Int;
import pek.terms.Term;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;

/** The program in a machine: its image, which grows as code is added, and the host's tables. */
public final class Store {
  /** The version of the runtime's conventions that this host speaks. */
  private static final String RUNTIME = "1";

  final Table<String> atoms;
  final Table<Double> floats;
  private final Table<Indicator> functors;
  private final Machine machine;
  private boolean numbersByValue;
  private final Allocator allocator;
  private final Descriptors descriptors;
  private final Charset encoding;
  private final GoalArea goalArea = new GoalArea(this);
  private final SourceTexts texts;
  private Image image;
  private int codeEnd;
  private Runnable reclaimer;

  /** Null until a program needs it. */
  Copies copies;

  /** Loads the image, or throws a {@link SourceException} that says why it does not fit. */
  public Store(Machine machine, Image image, Charset encoding) {
    this.machine = machine;
    this.encoding = encoding;
    texts = new SourceTexts(encoding);
    // A switch compares these numbers as signed values.
    int most = machine.model().maxInteger();
    atoms = new Table<>("atoms", most);
    functors = new Table<>("functors", most);
    floats = new Table<>("floats", most);
    allocator = new Allocator(machine.commonMemory().capacity());
    this.image = image;
    descriptors = hasRuntime(image) ? new Descriptors(this) : null;
    install(image);
  }

  public Table<String> atoms() {
    return atoms;
  }

  public Table<Double> floats() {
    return floats;
  }

  /** Makes the standard order mix floats with integers by value, as SWI-Prolog's does, or not. */
  public void orderNumbersByValue(boolean byValue) {
    numbersByValue = byValue;
  }

  boolean ordersNumbersByValue() {
    return numbersByValue;
  }

  public Machine machine() {
    return machine;
  }

  /** All that has been assembled. The linker's changes and the host's data are not in it. */
  public Image image() {
    return image;
  }

  public SourceTexts texts() {
    return texts;
  }

  public Allocator allocator() {
    return allocator;
  }

  public Descriptors descriptors() {
    return descriptors;
  }

  public Copies copies() {
    copies = copies != null ? copies : new Copies(this);
    return copies;
  }

  /** Says that the goals which began after this choice point have ended without finishing. */
  public void unwoundTo(int choice) {
    if (copies != null) {
      copies.abandonBags(choice);
    }
  }

  /** Whether the image has the runtime's microcode, without which the host serves no request. */
  public boolean hasRuntime() {
    return descriptors != null;
  }

  private static boolean hasRuntime(Image image) {
    for (Image.Note note : image.notes()) {
      if (note.key().equals("runtime")) {
        if (!note.value().equals(RUNTIME)) {
          throw new SourceException(
              null,
              "the program has version "
                  + note.value()
                  + " of the runtime, but this pek serves version "
                  + RUNTIME
                  + "; use the pek that made it, or build it again from its source");
        }
        return true;
      }
    }
    return false;
  }

  /** The address of a label, or -1. */
  public int find(String symbol) {
    Image.Symbol found = image.symbols().get(symbol);
    return found == null ? -1 : found.address();
  }

  /** The address of a label that the runtime must have. */
  public int address(String symbol) {
    int address = find(symbol);
    if (address < 0) {
      throw new SourceException(null, "the program's runtime lacks the label " + symbol);
    }
    return address;
  }

  /** Assembles more code after what is loaded, and loads it. It may define these labels anew. */
  public void extend(SourceFile microcode, Collection<String> redefined) {
    install(assemble(microcode, redefined, allocator.end()));
  }

  public GoalArea goalArea() {
    return goalArea;
  }

  /** Forgets the words from an address on, which nothing may refer to. */
  void truncate(int address) {
    image = with(image, address, image.data());
    codeEnd = address;
  }

  /** An image with its first words of code only, and other data. */
  static Image with(Image image, int words, long[] data) {
    return new Image(
        image.code().subList(0, words),
        image.origins().subList(0, words),
        data,
        image.entry(),
        image.symbols(),
        image.atoms(),
        image.functors(),
        image.floats(),
        image.notes());
  }

  /** The image with more code, whose data starts at an address. */
  public Image assemble(SourceFile microcode, Collection<String> redefined, int dataStart) {
    Map<String, Image.Symbol> symbols = new LinkedHashMap<>(image.symbols());
    for (String symbol : redefined) {
      symbols.remove(symbol);
    }
    Image.Functor[] named = new Image.Functor[functors.entries().size()];
    for (int i = 0; i < named.length; i++) {
      named[i] = new Image.Functor(functors.get(i).name(), functors.get(i).arity());
    }
    Image base =
        new Image(
            image.code(),
            image.origins(),
            Arrays.copyOf(image.data(), dataStart),
            image.entry(),
            symbols,
            atoms.entries(),
            Arrays.asList(named),
            floats.entries(),
            image.notes());
    texts.add(image.code().size(), microcode);
    return Assembler.extend(base, List.of(microcode), encoding);
  }

  void install(Image next) {
    new Fit(machine, next).check(codeEnd, allocator.end());
    try {
      for (; codeEnd < next.code().size(); codeEnd++) {
        machine.controlStore().write(codeEnd, next.code().get(codeEnd));
      }
      for (int address = allocator.end(); address < next.data().length; address++) {
        write(address, next.data()[address]);
      }
    } catch (FaultException e) {
      throw new SourceException(
          null, "the program does not fit: " + Fit.explain(e.fault(), machine.model()));
    }
    allocator.skipTo(next.data().length);
    image = next;
    atoms.adopt(next.atoms());
    floats.adopt(next.floats());
    Indicator[] named = new Indicator[next.functors().size()];
    for (int i = 0; i < named.length; i++) {
      named[i] = new Indicator(next.functors().get(i).name(), next.functors().get(i).arity());
    }
    functors.adopt(Arrays.asList(named));
    try {
      describeFunctors();
    } catch (PrologError e) {
      throw new SourceException(null, "the program does not fit: " + e.getMessage());
    }
  }

  private void describeFunctors() {
    while (descriptors != null && descriptors.count() < functors.entries().size()) {
      descriptors.add(functors.get(descriptors.count()));
    }
  }

  public long read(int address) {
    return machine.commonMemory().read(address);
  }

  public void write(int address, long word) {
    machine.commonMemory().write(address, word);
  }

  /** Names what can free blocks of common memory when it is full. */
  public void whenFull(Runnable reclaimer) {
    this.reclaimer = reclaimer;
  }

  /** A block of common memory, with any contents. */
  public int allocate(int words) {
    int address = allocator.tryAllocate(words);
    if (address < 0 && reclaimer != null) {
      reclaimer.run();
      address = allocator.tryAllocate(words);
    }
    if (address < 0) {
      int capacity = machine.commonMemory().capacity();
      throw PrologError.resource(
          "common_memory",
          "the common memory is full (" + capacity + " words); " + Fit.cure(machine.model()));
    }
    return address;
  }

  /** The word for an atom or a number. */
  public long constant(Term term) {
    Model model = machine.model();
    if (term instanceof Atom atom) {
      return Word.of(Tag.LIT, atoms.numberOf(atom.name()));
    } else if (term instanceof Flt number) {
      return Word.of(Tag.FLOAT, floats.numberOf(number.value()));
    }
    long value = ((Int) term).value();
    if (value < model.minInteger() || value > model.maxInteger()) {
      throw PrologError.representation(value < 0 ? "min_integer" : "max_integer")
          .because(value + " is too big: " + integerRange());
    }
    return model.narrow(Word.of(Tag.INT, (int) value));
  }

  /** The limits of integers, for a message. */
  public String integerRange() {
    Model model = machine.model();
    return "the "
        + model.label()
        + " model's integers are "
        + model.minInteger()
        + " to "
        + model.maxInteger();
  }

  /** A functor's number. It has a descriptor from now on. */
  public int functorNumber(Indicator functor) {
    int number = functors.numberOf(functor);
    describeFunctors();
    return number;
  }

  /** The functor that a word names, or null: a microprogram can make any word. */
  public Indicator functor(long word) {
    return Word.tag(word) == Tag.FUNCTOR ? functors.get(Word.value(word)) : null;
  }
}
