package pek.emulator;

import java.util.ArrayList;
import java.util.List;
import pek.microcode.Destination;

/**
 * A word in a region. A subroutine's words appear once for each chain of calls that reaches them,
 * so its returns are plain jumps.
 */
final class Node {
  final Instruction word;

  /** The return addresses that the region itself has pushed, innermost last. */
  final List<Integer> returns;

  /** The ways on that are translated, likeliest first. Any other leaves before the word. */
  final List<Edge> edges = new ArrayList<>();

  /** The edge for which it was added; null for the region's entry. */
  final Edge origin;

  /** Whether the undo circuit may be running after the word. */
  final boolean undoing;

  /** How many edges lead here; the region's entry counts as one. */
  int predecessors;

  Node(Instruction word, Edge origin) {
    this.word = word;
    this.origin = origin;
    returns = origin == null ? List.of() : origin.returns;
    undoing =
        word.waitsForUndo
            ? word.destination == Destination.UNDO
            : origin != null && origin.from.undoing;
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
    final Node from;

    /** Whether the word's sequencer operation is performed. */
    final boolean taken;

    final int target;
    final List<Integer> returns;

    /** How often a pass from the region's entry comes this way. */
    final double weight;

    /** Null if the edge leaves the region. */
    Node to;

    Edge(Node from, boolean taken, int target, List<Integer> returns, double weight) {
      this.from = from;
      this.taken = taken;
      this.target = target;
      this.returns = returns;
      this.weight = weight;
    }

    /** Whether a word that is reached this way finds a circuit busy. */
    boolean delays(Instruction word) {
      return from.undoing || (from.word.portsUsed & word.portsRead) != 0;
    }

    @Override
    public int compareTo(Edge other) {
      return Double.compare(other.weight, weight);
    }
  }
}
