package pek.compiler.optimizer;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import pek.compiler.ir.Clause;
import pek.compiler.ir.Code;
import pek.compiler.ir.Mode;
import pek.compiler.ir.Passes;

/** What all the code for one predicate shares. */
record Plan(
    List<Mode> modes, Passes passes, Map<Clause, Usage> usages, Map<Clause, SharedBody> bodies) {
  Plan(List<Mode> modes, Passes passes) {
    this(modes, passes, new IdentityHashMap<>(), new IdentityHashMap<>());
  }

  int arity() {
    return modes.size();
  }

  /** A start on another copy of a clause. */
  Unit unit(Clause clause, Code file) {
    if (!usages.containsKey(clause)) {
      usages.put(clause, new Usage(clause));
    }
    return new Unit(usages.get(clause), passes, file.aside());
  }
}
