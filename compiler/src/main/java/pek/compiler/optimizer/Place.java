package pek.compiler.optimizer;

import pek.assembler.pekcode.Operand.Register;
import pek.assembler.pekcode.Operand.Slot;
import pek.assembler.pekcode.Operand.Variable;

/**
 * Where a variable's value is. Any of the three may be null, and any that is not stands for it.
 *
 * @param cell a cell of the open frame
 * @param bound whether the cell is certainly bound
 */
record Place(Register register, Slot slot, Variable cell, boolean bound) {
  static Place in(Register register) {
    return new Place(register, null, null, false);
  }

  static Place in(Slot slot) {
    return new Place(null, slot, null, false);
  }

  static Place in(Variable cell, boolean bound) {
    return new Place(null, null, cell, bound);
  }

  Place with(Slot saved) {
    return new Place(register, saved, cell, bound);
  }

  /** The same with a copy in a cell. */
  Place with(Variable copy) {
    return new Place(register, slot, copy, true);
  }

  boolean isOnlyInCell() {
    return register == null && slot == null;
  }
}
