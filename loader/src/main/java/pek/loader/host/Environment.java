package pek.loader.host;

import java.nio.file.Path;
import java.util.Random;
import java.util.function.Consumer;
import pek.loader.common.Options;
import pek.loader.memory.Molecules;
import pek.loader.memory.Store;
import pek.loader.streams.Console;
import pek.loader.streams.Streams;
import pek.terms.Atom;
import pek.terms.DoubleQuotes;
import pek.terms.Operators;

/** All that the host keeps for one machine, and that built-in predicates may use. */
public final class Environment {
  private final Store store;
  private final Options options;
  private final Console console;
  private final Services services;
  private final Molecules molecules;
  private final Predicates predicates;
  private final Operators operators = Operators.standard();
  private final Loads loads;
  private Consumer<Path> readListener;

  // These are made when a program first needs them.
  private Flags flags;
  private Streams streams;
  private Random random;

  public Environment(Store store, Options options, Console console, Services services) {
    this.store = store;
    this.options = options;
    this.console = console;
    this.services = services;
    molecules = new Molecules(store);
    predicates = new Predicates(store, services);
    loads = new Loads(this);
    if (options.swi()) {
      flags().set(new Atom("emulated_dialect"), new Atom("swi"));
      flags().setDoubleQuotes(DoubleQuotes.STRING);
    }
  }

  public Store store() {
    return store;
  }

  public Options options() {
    return options;
  }

  public Console console() {
    return console;
  }

  Services services() {
    return services;
  }

  Molecules molecules() {
    return molecules;
  }

  public Predicates predicates() {
    return predicates;
  }

  public Operators operators() {
    return operators;
  }

  public Loads loads() {
    return loads;
  }

  public void onRead(Consumer<Path> listener) {
    readListener = listener;
  }

  /** Announces a file that the program is about to read. */
  public void reading(Path file) {
    if (readListener != null) {
      readListener.accept(file);
    }
  }

  public Flags flags() {
    flags = flags != null ? flags : new Flags(store);
    return flags;
  }

  public Streams streams() {
    streams = streams != null ? streams : new Streams(console, options.model().maxInteger());
    return streams;
  }

  /** Every run starts from the same seed, so that it can be repeated. */
  public Random random() {
    random = random != null ? random : new Random(1984);
    return random;
  }

  /** Closes the program's files. */
  public void close() {
    if (streams != null) {
      streams.closeAll();
    }
  }
}
