package pek.grim.count;

/** Counts the nodes and processes in the machine. */
public final class Census {
  /** What the simulator itself needs for them, so that the memory limit protects the host too. */
  private static final long CELL_BYTES = 48;

  private static final long PROCESS_BYTES = 256;

  private final Tally<Origin> made = new Tally<>(Origin.class);
  private final Tally<Fate> freed = new Tally<>(Fate.class);
  private long nodes;
  private long peakNodes;
  private long active;
  private long waiting;
  private long peakActive;
  private long peakWaiting;

  public void make(Origin origin, long count) {
    made.add(origin, count);
    nodes += count;
    peakNodes = Math.max(peakNodes, nodes);
  }

  public void free(Fate fate, long count) {
    freed.add(fate, count);
    nodes -= count;
  }

  public long nodes() {
    return nodes;
  }

  /** Counts processes that start going round the machine, or stop. */
  public void changeActive(int change) {
    active += change;
    peakActive = Math.max(peakActive, active);
  }

  /** Counts graphs that enter the process tables, or leave them. */
  public void changeWaiting(int change) {
    waiting += change;
    peakWaiting = Math.max(peakWaiting, waiting);
  }

  public long bytes() {
    return nodes * CELL_BYTES + (active + waiting) * PROCESS_BYTES;
  }

  public Population population() {
    return new Population(made.byKind(), freed.byKind(), peakNodes, peakActive, peakWaiting);
  }
}
