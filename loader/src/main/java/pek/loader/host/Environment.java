package pek.loader.host;

import pek.loader.Options;
import pek.loader.memory.Molecules;
import pek.loader.memory.Store;
import pek.terms.Operators;

/** All that the host keeps for one machine, and that built-in predicates may use. */
public final class Environment {
  private final Store store;
  private final Options options;
  private final Console console;
  private final Molecules molecules;
  private final Predicates predicates;
  private final Operators operators = Operators.standard();

  public Environment(Store store, Options options, Console console) {
    this.store = store;
    this.options = options;
    this.console = console;
    molecules = new Molecules(store);
    predicates = new Predicates(store);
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

  public Molecules molecules() {
    return molecules;
  }

  public Predicates predicates() {
    return predicates;
  }

  public Operators operators() {
    return operators;
  }
}
