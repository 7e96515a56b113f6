package pek.compiler.optimizer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Operand.Label;
import pek.assembler.pekcode.Operand.Register;
import pek.compiler.ir.Clause;
import pek.compiler.ir.Code;
import pek.compiler.ir.Keys;
import pek.compiler.ir.Mode;
import pek.compiler.ir.Optimization;
import pek.compiler.ir.Passes;
import pek.compiler.ir.Procedure;
import pek.compiler.optimizer.Matcher.Expectation;
import pek.terms.Term;

/**
 * Compiles a predicate at -O1 and above. Each case of its index gets its own copy of the clauses
 * that it leads to, compiled for what the index has found out.
 */
public final class Optimizer {
  /** A larger predicate is a table of data, for which code size matters most. */
  private static final int MOST_CLAUSES = 2000;

  /** A clause that takes any key is copied for each key. A table may add this many copies. */
  private static final int MOST_REPEATED_CLAUSES = 64;

  /** With more types than this, one multiway jump takes fewer steps than a test for each. */
  private static final int MOST_TYPE_TESTS = 2;

  private static final Map<Keys.Type, Opcode> TESTS =
      Map.of(
          Keys.Type.LIST, Opcode.ON_LIST,
          Keys.Type.STRUCTURE, Opcode.ON_STRUCTURE,
          Keys.Type.ATOM, Opcode.ON_ATOM,
          Keys.Type.NUMBER, Opcode.ON_INTEGER);

  private final Plan plan;
  private final List<Clause> clauses;

  /** The switches, and after them the chains that they lead to. */
  private final Code switches;

  private final Code chains;

  private Optimizer(Procedure procedure, Passes passes, Code file) {
    plan = new Plan(procedure.modes(), passes);
    clauses = procedure.clauses();
    switches = file.aside();
    chains = file.aside();
  }

  /** Whether a predicate has too many clauses to be worth optimising or compacting. */
  public static boolean isTable(Procedure procedure) {
    return procedure.clauses().size() > MOST_CLAUSES;
  }

  /** The predicate's code, with labels from the file's supply; null if it is beyond the limits. */
  public static Code compile(Procedure procedure, Passes passes, Code file) {
    if (procedure.name().arity() > Register.DIRECT_ARGUMENTS || isTable(procedure)) {
      return null;
    }
    try {
      Optimizer optimizer = new Optimizer(procedure, passes, file);
      optimizer.index(optimizer.indexArguments(), Map.of());
      optimizer.switches.append(optimizer.chains);
      return optimizer.switches;
    } catch (TooLarge e) {
      return null;
    }
  }

  private Keys keys(int argument) {
    List<Term> terms = new ArrayList<>();
    for (Clause clause : clauses) {
      terms.add(clause.args().get(argument));
    }
    return new Keys(terms);
  }

  /**
   * The argument to index on, and perhaps another for when that is unbound. A + argument with the
   * most keys is best. One without a mode may be an output, so there the first is the best guess.
   */
  private List<Integer> indexArguments() {
    List<Integer> chosen = new ArrayList<>();
    int arguments =
        plan.passes().has(Optimization.BEST_INDEX) ? plan.arity() : Math.min(1, plan.arity());
    int bestIn = -1;
    int mostKeys = 0;
    for (int i = 0; i < arguments && clauses.size() > 1; i++) {
      int distinct = keys(i).distinct();
      if (plan.modes().get(i) == Mode.IN && distinct > mostKeys) {
        bestIn = i;
        mostKeys = distinct;
      } else if (plan.modes().get(i) == Mode.ANY
          && chosen.size() < 2
          && distinct > (i == 0 ? 0 : 1)) {
        chosen.add(i);
      }
    }
    if (bestIn >= 0 && (chosen.isEmpty() || keys(chosen.get(0)).distinct() <= mostKeys)) {
      return List.of(bestIn);
    }
    return bestIn < 0 ? chosen : List.of(chosen.get(0), bestIn);
  }

  private void index(List<Integer> arguments, Map<Integer, Expectation> known) {
    if (arguments.isEmpty()) {
      new Chain(plan, clauses, known, known.isEmpty() ? switches : chains).compile();
      return;
    }
    if (known.isEmpty()) {
      switches.add(clauses.get(0).place());
    }
    int argument = arguments.get(0);
    Keys keys = keys(argument);
    Code tables = switches.aside();
    Label unbound = switches.label();
    Label other = keys.open().isEmpty() ? Label.FAIL : switches.label();
    Map<Keys.Type, Label> targets = new LinkedHashMap<>();
    for (Keys.Type type : Keys.Type.values()) {
      if (!keys.of(type).isEmpty()) {
        targets.put(
            type, cases(keys, type, with(known, argument, Expectation.KEY), known, other, tables));
      }
    }
    dispatch(Register.argument(argument), targets, keys.hasFloats(), unbound, other);
    switches.append(tables);
    if (other != Label.FAIL) {
      chain(other, keys.open(), known);
    }
    (arguments.size() > 1 ? switches : chains).mark(unbound);
    index(arguments.subList(1, arguments.size()), with(known, argument, Expectation.UNBOUND));
  }

  private static Map<Integer, Expectation> with(
      Map<Integer, Expectation> known, int argument, Expectation found) {
    Map<Integer, Expectation> more = new HashMap<>(known);
    more.put(argument, found);
    return more;
  }

  private void dispatch(
      Register argument,
      Map<Keys.Type, Label> targets,
      boolean floats,
      Label unbound,
      Label other) {
    if (floats || targets.size() > MOST_TYPE_TESTS) {
      switches.emit(
          Opcode.SWITCH_ON_ARGUMENT,
          argument,
          targets.getOrDefault(Keys.Type.NUMBER, other),
          unbound,
          targets.getOrDefault(Keys.Type.ATOM, other),
          targets.getOrDefault(Keys.Type.LIST, other),
          targets.getOrDefault(Keys.Type.STRUCTURE, other));
      return;
    }
    Label again = switches.label();
    switches.mark(again);
    switches.emit(Opcode.LOOK_AT, argument);
    boolean first = true;
    for (Map.Entry<Keys.Type, Label> target : targets.entrySet()) {
      switches.emit(TESTS.get(target.getKey()), target.getValue());
      if (first) {
        switches.emit(Opcode.FOLLOW, argument, again);
      }
      first = false;
    }
    switches.emit(Opcode.ON_VARIABLE, unbound);
    switches.emit(Opcode.JUMP, other);
  }

  /** The code for an argument of one type. */
  private Label cases(
      Keys keys,
      Keys.Type type,
      Map<Integer, Expectation> keyed,
      Map<Integer, Expectation> known,
      Label other,
      Code tables) {
    Label start = switches.label();
    Map<Operand, List<Integer>> byKey = keys.byKey(type);
    if (type == Keys.Type.LIST) {
      chain(start, keys.withOpen(keys.of(type)), keyed);
    } else if (type == Keys.Type.NUMBER && keys.hasFloats()
        || (long) (byKey.size() - 1) * keys.open().size() > MOST_REPEATED_CLAUSES) {
      chain(start, keys.withOpen(keys.of(type)), known);
    } else {
      List<Operand.Row> rows = new ArrayList<>();
      for (Map.Entry<Operand, List<Integer>> entry : byKey.entrySet()) {
        rows.add(new Operand.Row(entry.getKey(), switches.label()));
        chain(rows.get(rows.size() - 1).target(), keys.withOpen(entry.getValue()), keyed);
      }
      tables.mark(start);
      tables.emit(type.switchOpcode(), new Operand.Table(rows), other);
    }
    return start;
  }

  private void chain(Label start, List<Integer> numbers, Map<Integer, Expectation> known) {
    List<Clause> chosen = new ArrayList<>();
    for (int number : numbers) {
      chosen.add(clauses.get(number));
    }
    chains.mark(start);
    new Chain(plan, chosen, known, chains).compile();
  }
}
