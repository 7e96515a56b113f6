package pek.compiler.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pek.terms.Indicator;

/** A predicate's clauses and its mode declaration, collected from anywhere in the program. */
public final class Procedure {
  private final Indicator name;
  private final List<Clause> clauses = new ArrayList<>();
  private List<Mode> modes;

  public Procedure(Indicator name) {
    this.name = name;
  }

  public Indicator name() {
    return name;
  }

  public List<Clause> clauses() {
    return clauses;
  }

  public List<Mode> modes() {
    return modes != null ? modes : Collections.nCopies(name.arity(), Mode.ANY);
  }

  /** Several declarations mean that any may hold, so only what they agree on is kept. */
  public void declare(List<Mode> declared) {
    List<Mode> agreed = new ArrayList<>(declared);
    for (int i = 0; modes != null && i < agreed.size(); i++) {
      agreed.set(i, modes.get(i) == declared.get(i) ? modes.get(i) : Mode.ANY);
    }
    modes = agreed;
  }
}
