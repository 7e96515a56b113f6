package pek.compiler.ir;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import pek.terms.Operators;
import pek.terms.Term;
import pek.terms.TermWriter;
import pek.terms.Var;

/** Writes terms for notes, which the host reads back with the standard operators. */
public final class TermText implements Function<Var, String> {
  private final TermWriter writer =
      TermWriter.writeq(Operators.standard()).numberVars(false).variableNames(this);
  private final Map<Var, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  public String of(Term term) {
    names.clear();
    taken.clear();
    return writer.text(term);
  }

  /** A variable keeps its name unless another has it, as generated ones may. */
  @Override
  public String apply(Var variable) {
    String name = names.get(variable);
    if (name == null) {
      name = variable.name();
      for (int number = names.size(); name.equals("_") || !taken.add(name); number++) {
        name = "_" + number;
      }
      names.put(variable, name);
    }
    return name;
  }
}
