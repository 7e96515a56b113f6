package pek.compiler.codegen;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Operand.Register;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;

/** Where the variables' values are at one point of a clause. */
final class Locations {
  private final Frame frame;

  /** Variables that have occurred. The cell of any other is unbound, and nothing refers to it. */
  private final Set<Var> seen = new HashSet<>();

  /** Variables whose cells are certainly bound. */
  private final Set<Var> stored = new HashSet<>();

  private final Map<Var, Register> registers = new HashMap<>();

  Locations(Frame frame) {
    this.frame = frame;
  }

  /** The same knowledge, for one branch of a choice. No register outlives a choice. */
  Locations forBranch() {
    Locations copy = new Locations(frame);
    copy.seen.addAll(seen);
    copy.stored.addAll(stored);
    return copy;
  }

  /** Keeps what is true after this branch and after the other. */
  void merge(Locations other) {
    seen.addAll(other.seen);
    stored.retainAll(other.stored);
  }

  Frame frame() {
    return frame;
  }

  boolean isNew(Var variable) {
    return !seen.contains(variable);
  }

  boolean isStored(Var variable) {
    return stored.contains(variable);
  }

  void see(Var variable) {
    seen.add(variable);
  }

  /** Notes that the variable's cell has been written, and returns the cell. */
  Operand.Variable store(Var variable) {
    seen.add(variable);
    stored.add(variable);
    return frame.cell(variable);
  }

  /** The register that holds the variable, or null. */
  Register register(Var variable) {
    return registers.get(variable);
  }

  void hold(Var variable, Register register) {
    seen.add(variable);
    registers.put(variable, register);
  }

  /** Frees a register, unless it is the only place of some variable. */
  boolean release(Register register) {
    for (Iterator<Map.Entry<Var, Register>> held = registers.entrySet().iterator();
        held.hasNext(); ) {
      Map.Entry<Var, Register> entry = held.next();
      if (entry.getValue().source() == register.source()) {
        if (!frame.needsCell(entry.getKey())) {
          return false;
        }
        held.remove();
      }
    }
    return true;
  }

  void forgetRegisters() {
    registers.clear();
  }

  /** The operand that stands for a term. Its variables have occurred from now on. */
  Operand operand(Term term) {
    if (term instanceof Var variable) {
      seen.add(variable);
      Register register = registers.get(variable);
      return register != null ? register : frame.cell(variable);
    }
    return term instanceof Struct struct ? skeleton(struct) : new Operand.Constant(term);
  }

  Operand.Skeleton skeleton(Struct struct) {
    Function<Var, Term> toCell =
        variable -> {
          seen.add(variable);
          return frame.cell(variable).toTerm();
        };
    return new Operand.Skeleton(Terms.substitute(struct, toCell));
  }
}
