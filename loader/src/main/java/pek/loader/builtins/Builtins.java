package pek.loader.builtins;

import pek.loader.host.Builtin;
import pek.terms.Indicator;

/** Finds the host's predicates. Each topic answers from a switch, so none costs start-up time. */
public final class Builtins {
  private Builtins() {}

  /** The host's code for a predicate, or null. */
  public static Builtin find(Indicator predicate) {
    String key = predicate.name() + "/" + predicate.arity();
    Builtin found = Output.find(key);
    found = found != null ? found : Control.find(key);
    found = found != null ? found : Database.find(key);
    return found;
  }
}
