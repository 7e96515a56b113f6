package pek.compiler.optimizer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Operand.Label;
import pek.assembler.pekcode.Operand.Register;
import pek.compiler.ir.Goal;
import pek.terms.Var;

/**
 * A long body that is compiled once, though its head is compiled for each way into the clause.
 *
 * @param registers where it expects its variables
 * @param cells the open frame's cells that it leaves to the head
 * @param cutInRegister whether it cuts by CB
 */
record SharedBody(Label start, Map<Var, Register> registers, int cells, boolean cutInRegister) {
  /** A jump costs a step, which only a body with several calls repays in space. */
  private static final int FEWEST_CALLS = 2;

  /** Marks the point that the path has reached, or returns null if the body cannot be shared. */
  static SharedBody startAt(Path path, List<Goal> body) {
    if (calls(body) < FEWEST_CALLS) {
      return null;
    }
    Map<Var, Register> registers = new LinkedHashMap<>();
    for (Map.Entry<Var, Place> entry : path.places.entrySet()) {
      Register register = entry.getValue().register();
      if (register == null || registers.containsValue(register)) {
        return null;
      }
      registers.put(entry.getKey(), register);
    }
    for (Map.Entry<Var, Register> entry : registers.entrySet()) {
      path.places.put(entry.getKey(), Place.in(entry.getValue()));
    }
    Label start = path.code.label();
    path.code.mark(start);
    return new SharedBody(start, registers, path.cells, path.cutInRegister);
  }

  private static int calls(List<Goal> goals) {
    int count = 0;
    for (Goal goal : goals) {
      count += goal instanceof Goal.Call ? 1 : 0;
      for (List<Goal> part : goal.parts()) {
        count += calls(part);
      }
    }
    return count;
  }

  /** Takes another path with the same goals left into the body. Returns false if it cannot. */
  boolean join(Path path, Set<Var> live) {
    boolean cuts = live.contains(path.cut);
    if (!path.places.keySet().equals(registers.keySet())
        || cuts && path.cutInRegister && !cutInRegister) {
      return false;
    }
    if (cuts && cutInRegister && !path.cutInRegister) {
      path.emit(Opcode.MARK_CUT);
    }
    Transfer transfer = new Transfer(path);
    for (Map.Entry<Var, Register> entry : registers.entrySet()) {
      transfer.add(entry.getKey(), entry.getValue());
    }
    transfer.emit();
    if (path.cells > cells) {
      path.emit(Opcode.NECK, new Operand.Count(path.cells));
    }
    path.emit(Opcode.JUMP, start);
    return true;
  }
}
