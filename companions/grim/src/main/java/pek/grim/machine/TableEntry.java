package pek.grim.machine;

import java.util.Arrays;
import pek.grim.graph.CellMemory;

/** A divided goal in a GDP's process table. Its first part has gone ahead, and the others wait. */
final class TableEntry {
  final int home;
  final long[] literals;

  /** A part for each literal, and then the binding environment's unless that is empty. */
  final long[][] parts;

  /** Where the whole goal's results go. The entry counts as one of that place's producers. */
  final Continuation caller;

  /** The processes and entries that may still send a result here. At zero the entry is garbage. */
  int producers = 1;

  TableEntry(int home, long[] literals, long[][] parts, Continuation caller) {
    this.home = home;
    this.literals = literals;
    this.caller = caller;
    this.parts = Arrays.copyOf(parts, parts.length - (parts[literals.length].length == 0 ? 1 : 0));
    this.parts[0] = new long[0];
  }

  int waitingGraphs() {
    return parts.length - 1;
  }

  long waitingCells() {
    long cells = 0;
    for (long[] part : parts) {
      cells += CellMemory.count(part);
    }
    return cells;
  }
}
