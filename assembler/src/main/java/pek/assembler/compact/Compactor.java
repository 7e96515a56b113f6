package pek.assembler.compact;

/** Makes microcode take fewer steps. {@code docs/compaction.md} says how, and what it keeps. */
public final class Compactor {
  /** Each pass makes work for the others, but by now next to none. */
  private static final int MOST_ROUNDS = 4;

  private Compactor() {}

  /** Compacts the marked words. It may clear marks in the subject. */
  public static Compacted compact(Subject subject) {
    Graph graph = new GraphBuilder(subject).build();
    Threader threader = new Threader(graph);
    Packer packer = new Packer(graph);
    graph.survey();
    boolean changed = true;
    for (int round = 0; changed && round < MOST_ROUNDS; round++) {
      changed = new Propagator(graph).run();
      graph.survey();
      Liveness liveness = new Liveness(graph);
      liveness.solve();
      changed |= liveness.dropDeadWrites();
      changed |= tidy(graph, threader);
      changed |= packer.run(false);
      changed |= packer.run(true);
      changed |= round == 0 || new Hoister().run(graph);
      changed |= tidy(graph, threader);
    }
    return new Layout(subject, graph).write();
  }

  private static boolean tidy(Graph graph, Threader threader) {
    graph.survey();
    boolean changed = threader.thread();
    if (changed) {
      graph.survey();
    }
    if (threader.place()) {
      graph.survey();
      changed = true;
    }
    return changed;
  }
}
