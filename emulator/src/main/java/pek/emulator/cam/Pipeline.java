package pek.emulator.cam;

/** The paper's Figure 3: two units that work at once, joined by two FIFOs, and the CAM. */
final class Pipeline {
  /**
   * Chosen. The term-graph unit waits while FIFO 1 is full. FIFO 2 has room for a pair for each
   * word of the CAM, which is more than there can be merges, so the two cannot block one another.
   */
  private static final int FIFO1_DEPTH = 16;

  final Cam cam = new Cam();
  final Fifo fifo1 = new Fifo(FIFO1_DEPTH);
  final Fifo fifo2 = new Fifo(Integer.MAX_VALUE);
  final UnificationUnit unifier;
  private final TermGraphUnit graph;
  long clocks;

  Pipeline(TermGraphUnit graph, Nodes nodes) {
    this.graph = graph;
    unifier = new UnificationUnit(cam, nodes);
  }

  /** Runs one clock, or returns false if the work is over. */
  boolean tick() {
    if (hasFailed() || unifier.isIdle() && graph.isIdle() && fifo1.isEmpty() && fifo2.isEmpty()) {
      return false;
    }
    fifo1.latch();
    fifo2.latch();
    graph.clock(fifo2, fifo1);
    unifier.clock(fifo1, fifo2);
    clocks++;
    return true;
  }

  void finish() {
    boolean working = true;
    while (working) {
      working = tick();
    }
  }

  boolean hasFailed() {
    return unifier.hasClashed() || graph.hasGivenUp();
  }

  /** Sets every word of the CAM to 0, in the paper's three clocks. */
  void clear() {
    cam.loadKey(0, Cam.MASK_ALL);
    clocks++;
    cam.search();
    clocks++;
    cam.writeMatches(0);
    clocks++;
  }

  /** FIND: the binding node of a node's class. */
  int bindingNode(int node) {
    int word = cam.read(node);
    return word == 0 ? node : word;
  }
}
