package pek.compiler.optimizer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pek.compiler.ir.Builtin;
import pek.compiler.ir.Clause;
import pek.compiler.ir.Goal;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;

/** How one clause uses its variables. */
final class Usage {
  /** The sets of live variables make the work quadratic in this number. */
  private static final int MOST_OCCURRENCES = 1000;

  private final Map<Var, Integer> occurrences = new HashMap<>();

  /** Variables that some goal needs by themselves, and not just inside a structure. */
  private final Set<Var> direct = new HashSet<>();

  private int total;

  Usage(Clause clause) {
    for (Term arg : clause.args()) {
      count(arg, false);
    }
    count(clause.body());
  }

  private void count(List<Goal> goals) {
    for (Goal goal : goals) {
      grow();
      boolean computed = goal instanceof Goal.Inline inline && inline.builtin() != Builtin.UNIFY;
      for (Term arg : goal.args()) {
        count(arg, computed);
      }
      for (List<Goal> part : goal.parts()) {
        count(part);
      }
    }
  }

  private void count(Term term, boolean computed) {
    for (Term part : Terms.subterms(term)) {
      if (part instanceof Var variable) {
        grow();
        occurrences.put(variable, occurrences.getOrDefault(variable, 0) + 1);
        if (computed || !(term instanceof Struct)) {
          direct.add(variable);
        }
      }
    }
  }

  private void grow() {
    if (++total > MOST_OCCURRENCES) {
      throw new TooLarge();
    }
  }

  boolean isVoid(Term term) {
    return term instanceof Var variable && occurrences.getOrDefault(variable, 0) == 1;
  }

  /** Whether the variable occurs only inside structures, so that a cell is its best place. */
  boolean isOnlyNested(Var variable) {
    return occurrences.containsKey(variable) && !direct.contains(variable);
  }

  /** The variables of these goals and of {@code after}. A cut counts as a use of {@code cut}. */
  static Set<Var> live(List<Goal> goals, Var cut, Set<Var> after) {
    Set<Var> live = new HashSet<>(after);
    add(goals, cut, live);
    return live;
  }

  private static void add(List<Goal> goals, Var cut, Set<Var> live) {
    for (Goal goal : goals) {
      if (goal instanceof Goal.Cut) {
        live.add(cut);
      }
      for (Term arg : goal.args()) {
        live.addAll(Terms.variables(arg));
      }
      for (List<Goal> part : goal.parts()) {
        add(part, cut, live);
      }
    }
  }
}
