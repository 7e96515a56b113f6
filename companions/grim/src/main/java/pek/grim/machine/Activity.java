package pek.grim.machine;

import java.util.Arrays;
import pek.grim.graph.CellMemory;

/** A unit's registers while it works on a process. */
final class Activity {
  final Block block;
  final int unit;
  final Message.Goal process;

  /** The node numbers of the literals that are still to be reduced. */
  long[] literals;

  Continuation continuation;

  Activity(Block block, int unit, Message.Goal process) {
    this.block = block;
    this.unit = unit;
    this.process = process;
    literals = process.graph().literals();
    continuation = process.continuation();
  }

  /** Puts the literals of a clause's body, which follow its head, in place of the first one. */
  void resolve(long[] clause) {
    long[] goal = Arrays.copyOfRange(clause, 1, clause.length + literals.length - 1);
    System.arraycopy(literals, 1, goal, clause.length - 1, literals.length - 1);
    literals = goal;
  }

  void dropFirst() {
    literals = Arrays.copyOfRange(literals, 1, literals.length);
  }

  /** The process as it now stands in a memory. */
  Message.Goal store(CellMemory memory) {
    return process.with(memory.store(literals), continuation);
  }
}
