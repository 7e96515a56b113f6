package pek.compiler.optimizer;

import java.util.HashMap;
import java.util.Map;
import pek.assembler.pekcode.Operand.Slot;
import pek.compiler.ir.Code;
import pek.compiler.ir.Optimization;
import pek.compiler.ir.Passes;
import pek.terms.Var;

/** What all paths through one copy of a clause share. */
final class Unit {
  final Usage usage;

  /** The code that is seldom run, which follows the clause. Blocks are appended whole. */
  final Code cold;

  private final Passes passes;
  private final Map<Var, Slot> slots = new HashMap<>();

  Unit(Usage usage, Passes passes, Code cold) {
    this.usage = usage;
    this.passes = passes;
    this.cold = cold;
  }

  boolean has(Optimization optimization) {
    return passes.has(optimization);
  }

  /** A variable has the same slot on every path. */
  Slot slot(Var variable) {
    if (!slots.containsKey(variable) && slots.size() == Slot.MOST) {
      throw new TooLarge();
    }
    slots.putIfAbsent(variable, new Slot(slots.size()));
    return slots.get(variable);
  }

  int slotCount() {
    return slots.size();
  }
}
