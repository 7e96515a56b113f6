package pek.grim.machine;

import pek.grim.graph.Graph;
import pek.grim.program.Clause;

/** What the networks carry. */
public sealed interface Message {
  int cells();

  /** The GDP that must take it, or -1 if any will do. */
  int home();

  /**
   * A process: a graph to reduce, and the place for its results.
   *
   * @param parent the process that an MU copied to make this one; 0 for the first
   * @param continuation null if a result is a solution
   * @param clause what an MU has chosen for a UP to try; null elsewhere
   */
  record Goal(long id, long parent, Graph graph, Continuation continuation, Clause clause)
      implements Message {
    Goal with(Graph graph, Continuation continuation) {
      return new Goal(id, parent, graph, continuation, null);
    }

    @Override
    public int cells() {
      return graph.size();
    }

    @Override
    public int home() {
      return graph.literals().length == 0 && continuation != null ? continuation.entry().home : -1;
    }
  }

  /**
   * Tells a process table that more processes, or fewer, may send results to one of its entries.
   */
  record Notice(TableEntry entry, int change) implements Message {
    @Override
    public int cells() {
      return 0;
    }

    @Override
    public int home() {
      return entry.home;
    }
  }
}
