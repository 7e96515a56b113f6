package pek.grim.reduction;

import java.util.BitSet;
import pek.grim.graph.CellMemory;
import pek.grim.graph.IntStack;
import pek.grim.graph.Tag;

/**
 * Copes with cyclic terms. The paper's graphs are acyclic, yet its unification has no occurs check.
 * A cycle keeps its own in-degrees above zero, so the simulator notes when one is closed, and from
 * then on collects that branch's garbage by marking as well. Neither takes simulated time.
 */
final class Cycles {
  private final CellMemory memory;
  private final IntStack pending = new IntStack();
  private final BitSet reached = new BitSet();

  Cycles(CellMemory memory) {
    this.memory = memory;
  }

  /** Notes whether replacing a variable with this value will close a cycle. */
  void beforeReplace(int variable, int value) {
    if (memory.tag(value) == Tag.FUNCTION && memory.indegree(variable) > 1 && !memory.isCyclic()) {
      reached.clear();
      mark(value);
      if (reached.get(variable)) {
        memory.markCyclic();
      }
    }
  }

  /** Deletes cells that only keep one another alive. */
  void collect() {
    if (!memory.isCyclic()) {
      return;
    }
    int[] arcsFromHere = new int[memory.end()];
    for (int cell = 0; cell < memory.end(); cell++) {
      for (int side = CellMemory.CAR; side <= CellMemory.CDR; side++) {
        int target = memory.successor(cell, side);
        if (target != CellMemory.NONE) {
          arcsFromHere[target]++;
        }
      }
    }
    reached.clear();
    for (int cell = 0; cell < memory.end(); cell++) {
      if (memory.isLive(cell) && isRoot(cell, arcsFromHere[cell])) {
        mark(cell);
      }
    }
    // Held, the garbage outlives the deletion of its own arcs.
    for (int cell = 0; cell < memory.end(); cell++) {
      if (memory.isLive(cell) && !reached.get(cell)) {
        memory.hold(cell);
        pending.push(cell);
      }
    }
    while (!pending.isEmpty()) {
      int cell = pending.pop();
      for (int side = CellMemory.CAR; side <= CellMemory.CDR; side++) {
        int target = memory.take(cell, side);
        if (target != CellMemory.NONE) {
          memory.release(target);
        }
      }
      memory.release(cell);
    }
  }

  private boolean isRoot(int cell, int arcsFromHere) {
    Tag tag = memory.tag(cell);
    return tag == Tag.PREDICATE || tag == Tag.GLOBAL || memory.indegree(cell) > arcsFromHere;
  }

  private void mark(int root) {
    pending.push(root);
    while (!pending.isEmpty()) {
      int cell = pending.pop();
      if (cell != CellMemory.NONE && !reached.get(cell)) {
        reached.set(cell);
        pending.push(memory.successor(cell, CellMemory.CAR));
        pending.push(memory.successor(cell, CellMemory.CDR));
      }
    }
  }
}
