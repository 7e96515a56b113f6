package pek.compiler.optimizer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand.Register;
import pek.compiler.ir.Clause;
import pek.compiler.ir.Code;
import pek.compiler.ir.Mode;
import pek.compiler.ir.Optimization;
import pek.compiler.optimizer.Matcher.Equation;
import pek.compiler.optimizer.Matcher.Expectation;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;

/**
 * What the clauses of one chain find in the registers: the arguments, and the parts of those that
 * are taken apart once for all of them.
 */
final class Inputs {
  /** Leaves some registers for the clauses' own values. */
  private static final int MOST_REGISTERS = 12;

  private final Plan plan;
  private final List<Expectation> expectations = new ArrayList<>();

  /** The arguments that are taken apart, each with one of its patterns. */
  private final Map<Integer, Struct> common = new LinkedHashMap<>();

  private int registers;

  /** {@code known} is what the index has found out about some arguments. */
  Inputs(Plan plan, List<Clause> clauses, Map<Integer, Expectation> known) {
    this.plan = plan;
    registers = plan.arity();
    boolean anyUnbound = false;
    for (int i = 0; i < plan.arity(); i++) {
      Mode mode = plan.modes().get(i);
      Expectation declared =
          mode == Mode.IN ? Expectation.IN : mode == Mode.OUT ? Expectation.OUT : Expectation.ANY;
      Expectation expectation = known.getOrDefault(i, declared);
      // Two unbound arguments may be one variable.
      expectations.add(expectation == Expectation.UNBOUND && anyUnbound ? declared : expectation);
      anyUnbound |= expectation == Expectation.UNBOUND;
      Struct shared =
          plan.passes().has(Optimization.COMMON_UNIFICATION) ? shared(clauses, i) : null;
      if (shared != null && registers + shared.arity() <= MOST_REGISTERS) {
        common.put(i, shared);
        registers += shared.arity();
      }
    }
  }

  /**
   * A pattern that several clauses have at this argument, if the argument surely has to match it.
   */
  private Struct shared(List<Clause> clauses, int index) {
    Expectation expectation = expectations.get(index);
    Struct shared = null;
    int count = 0;
    for (Clause clause : clauses) {
      if (clause.args().get(index) instanceof Struct struct
          && !Terms.isGround(struct)
          && (shared == null || struct.is(shared.name(), shared.arity()))) {
        shared = struct;
        count++;
      }
    }
    boolean sure =
        expectation == Expectation.KEY || expectation == Expectation.IN && count == clauses.size();
    return sure && count > 1 ? shared : null;
  }

  /** A bit for each register that the next clause needs as it is. */
  int kept() {
    return (1 << registers) - 1;
  }

  /** Takes the common arguments apart. */
  void prepare(Code code, Unit unit) {
    Path path = new Path(unit, code);
    int next = plan.arity();
    for (Map.Entry<Integer, Struct> entry : common.entrySet()) {
      int index = entry.getKey();
      Struct struct = entry.getValue();
      Var subject = new Var("Argument");
      path.places.put(subject, Place.in(Register.argument(index)));
      new Matcher(path)
          .open(new Equation(subject, struct, expectations.get(index), index + 1), struct);
      for (int i = 0; i < struct.arity(); i++) {
        code.emit(
            struct.isListCell() && i == 1 ? Opcode.READ_REST : Opcode.READ_VALUE,
            Register.argument(next++));
      }
    }
  }

  /** A clause's pattern for each register. */
  List<Head.Input> of(Clause clause) {
    List<Head.Input> inputs = new ArrayList<>();
    int next = plan.arity();
    for (int i = 0; i < plan.arity(); i++) {
      Term pattern = clause.args().get(i);
      if (common.containsKey(i) && pattern instanceof Struct struct) {
        for (int part = 0; part < struct.arity(); part++) {
          inputs.add(
              new Head.Input(
                  Register.argument(next + part), struct.arg(part), Expectation.ANY, false, 0));
        }
      } else {
        boolean in = plan.modes().get(i) == Mode.IN;
        inputs.add(new Head.Input(Register.argument(i), pattern, expectations.get(i), in, i + 1));
      }
      next += common.containsKey(i) ? common.get(i).arity() : 0;
    }
    return inputs;
  }
}
