package pek.assembler.compact;

import java.util.ArrayList;
import java.util.List;

/** Finds what is live before each word, and drops the writes that are not. */
final class Liveness {
  private final List<Node> nodes;

  /** The predecessors of node i are {@code from[starts[i]]} up to {@code from[starts[i + 1]]}. */
  private final int[] starts;

  private final int[] from;

  /** Expects a graph that has just been surveyed. */
  Liveness(Graph graph) {
    nodes = graph.nodes;
    starts = new int[nodes.size() + 1];
    int edges = 0;
    for (Node node : nodes) {
      edges += node.isMarked() ? node.predecessors : 0;
      starts[node.index] = edges;
    }
    starts[nodes.size()] = edges;
    from = new int[edges];
    for (Node node : nodes) {
      for (int edge = node.isMarked() ? Graph.degree(node) - 1 : -1; edge >= 0; edge--) {
        Node successor = Graph.successor(node, edge);
        if (successor.isMarked()) {
          from[--starts[successor.index]] = node.index;
        }
      }
    }
  }

  void solve() {
    int[] stack = new int[nodes.size()];
    boolean[] waiting = new boolean[nodes.size()];
    int size = 0;
    for (Node node : nodes) {
      if (node.isMarked()) {
        node.live = State.MEMORIES;
        waiting[node.index] = true;
        stack[size++] = node.index;
      }
    }
    while (size > 0) {
      Node node = nodes.get(stack[--size]);
      waiting[node.index] = false;
      long live = node.liveBefore(!node.has(Pass.PROPAGATE));
      if (live != node.live) {
        node.live = live;
        for (int i = starts[node.index]; i < starts[node.index + 1]; i++) {
          if (!waiting[from[i]]) {
            waiting[from[i]] = true;
            stack[size++] = from[i];
          }
        }
      }
    }
  }

  /** Returns whether there were any. */
  boolean dropDeadWrites() {
    boolean changed = false;
    for (Node node : nodes) {
      if (node.has(Pass.PROPAGATE) && (Transfer.writes(node.work) & ~node.liveAfter()) != 0) {
        changed |= dropDeadWrites(node, node.liveAfter());
      }
    }
    return changed;
  }

  private static boolean dropDeadWrites(Node node, long live) {
    List<Transfer> left = new ArrayList<>();
    boolean changed = false;
    for (Transfer transfer : node.work) {
      Transfer trimmed = transfer.without(~live);
      if ((transfer.writes & live) == 0) {
        changed = true;
      } else if (trimmed.hasDestination()) {
        left.add(trimmed);
        changed |= trimmed != transfer;
      } else {
        left.add(transfer);
      }
    }
    if (changed) {
      node.set(left.toArray(Transfer.NONE), node.control);
    }
    return changed;
  }
}
