package pek.emulator;

import java.util.ArrayList;
import java.util.List;

/**
 * A word in a region. A subroutine's words appear once for each chain of calls that reaches them,
 * so its returns are plain jumps.
 */
final class Node {
  final Instruction word;

  /** The return addresses that the region itself has pushed, innermost last. */
  final List<Integer> returns;

  /** The ways on that are translated, likeliest first. Any other is left to the step engine. */
  final List<Edge> edges = new ArrayList<>();

  /** How many edges lead here; the region's entry counts as one. */
  int predecessors;

  Node(Instruction word, List<Integer> returns) {
    this.word = word;
    this.returns = returns;
  }

  /** The edge for a decision of the sequencer, or null. */
  Edge edge(boolean taken, int target) {
    for (Edge edge : edges) {
      if (edge.taken == taken && edge.target == target) {
        return edge;
      }
    }
    return null;
  }

  /** A way on from a node. Edges are ordered likeliest first. */
  static final class Edge implements Comparable<Edge> {
    /** Whether the word's sequencer operation is performed. */
    final boolean taken;

    final int target;
    final List<Integer> returns;

    /** The estimated chance that a pass from the region's entry comes this way. */
    final double weight;

    /** Null if the edge leaves the region. */
    Node to;

    Edge(boolean taken, int target, List<Integer> returns, double weight) {
      this.taken = taken;
      this.target = target;
      this.returns = returns;
      this.weight = weight;
    }

    @Override
    public int compareTo(Edge other) {
      return Double.compare(other.weight, weight);
    }
  }
}
