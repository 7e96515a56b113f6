package pek.grim;

/** Counts the nodes and processes in the machine. */
final class Census {
  /** What the simulator itself needs for them, so that the memory limit protects the host too. */
  private static final long CELL_BYTES = 48;

  private static final long PROCESS_BYTES = 256;

  private final long[] made = new long[Origin.values().length];
  private final long[] freed = new long[Fate.values().length];
  private long nodes;
  private long peakNodes;
  private long active;
  private long waiting;
  private long peakActive;
  private long peakWaiting;

  void make(Origin origin, long count) {
    made[origin.ordinal()] += count;
    nodes += count;
    peakNodes = Math.max(peakNodes, nodes);
  }

  void free(Fate fate, long count) {
    freed[fate.ordinal()] += count;
    nodes -= count;
  }

  long nodes() {
    return nodes;
  }

  /** Counts processes that start going round the machine, or stop. */
  void changeActive(int change) {
    active += change;
    peakActive = Math.max(peakActive, active);
  }

  /** Counts graphs that enter the process tables, or leave them. */
  void changeWaiting(int change) {
    waiting += change;
    peakWaiting = Math.max(peakWaiting, waiting);
  }

  long bytes() {
    return nodes * CELL_BYTES + (active + waiting) * PROCESS_BYTES;
  }

  Statistics.Population population() {
    return new Statistics.Population(
        Statistics.byKind(Origin.class, made),
        Statistics.byKind(Fate.class, freed),
        peakNodes,
        peakActive,
        peakWaiting);
  }
}
