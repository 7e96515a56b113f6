package pek.emulator.cam;

import java.util.List;

/**
 * The unifier of Ohkubo, Yasuura, Takagi and Yajima by itself, for one unification. It starts with
 * a cleared CAM, which has a word for each word of the term graph, and with the two roots in FIFO
 * 1.
 */
public final class CamUnit {
  /** The length of a clock (published). */
  public static final int CLOCK_NS = 200;

  private final GraphReader reader;
  private final Pipeline pipeline;

  public CamUnit(TermGraph graph, Pair roots) {
    reader = new GraphReader(graph);
    pipeline = new Pipeline(reader, reader);
    pipeline.fifo1.put(roots);
  }

  /** Runs one clock, or returns false if the unification is over. */
  public boolean tick() {
    return pipeline.tick();
  }

  /** Runs the remaining clocks, and returns whether the terms unify. There is no occurs check. */
  public boolean finish() {
    pipeline.finish();
    return !pipeline.hasFailed();
  }

  public long clocks() {
    return pipeline.clocks;
  }

  /** A word of the CAM: the binding node of that node's class, or 0. */
  public int word(int address) {
    return pipeline.cam.read(address);
  }

  /** The node that names a node's class. */
  public int bindingNode(int node) {
    return pipeline.bindingNode(node);
  }

  /** The pairs that wait for the unification unit, oldest first. */
  public List<Pair> fifo1() {
    return pipeline.fifo1.contents();
  }

  /** The pairs that wait for the term-graph unit, oldest first. */
  public List<Pair> fifo2() {
    return pipeline.fifo2.contents();
  }

  /** What the term-graph unit did in the last clock. */
  public String termGraphAction() {
    return reader.describe();
  }

  /** What the unification unit did in the last clock. */
  public String unificationAction() {
    return pipeline.unifier.describe();
  }
}
