package pek.grim.graph;

import java.util.Arrays;

/** The three steps of section 5.2, which divide a goal for pseudo AND-stream parallelism. */
public final class Division {
  private Division() {}

  /**
   * Divides the graph in a memory into G1 to Gn, one for each literal, and Gn+1 for the rest of the
   * binding environment. Once G1 to Gi are merged they hold all of literal i, and every arc into
   * it, so {@code replace} never has to reach a part that waits.
   */
  public static long[][] divide(CellMemory memory, long[] literals) {
    int[] owner = owners(memory, literals);
    // Step 2: a node with an arc into an earlier set moves to the earliest such set.
    int[] part = owner.clone();
    for (int cell = 0; cell < part.length; cell++) {
      for (int side = CellMemory.CAR; side <= CellMemory.CDR; side++) {
        int target = memory.successor(cell, side);
        if (target != CellMemory.NONE) {
          part[cell] = Math.min(part[cell], owner[target]);
        }
      }
    }
    // Step 3: the nodes that stayed and those that came make up each graph.
    return memory.store(part, literals.length + 1);
  }

  /** Step 1: a node belongs to the leftmost literal that reaches it, or else to the last set. */
  private static int[] owners(CellMemory memory, long[] literals) {
    int environment = literals.length;
    int[] owner = new int[memory.end()];
    Arrays.fill(owner, environment);
    IntStack pending = new IntStack();
    for (int i = 0; i < literals.length; i++) {
      pending.push(memory.find(literals[i]));
      while (!pending.isEmpty()) {
        int cell = pending.pop();
        if (cell != CellMemory.NONE && owner[cell] == environment) {
          owner[cell] = i;
          pending.push(memory.successor(cell, CellMemory.CDR));
          pending.push(memory.successor(cell, CellMemory.CAR));
        }
      }
    }
    return owner;
  }
}
