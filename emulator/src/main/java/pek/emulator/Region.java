package pek.emulator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import pek.microcode.Sequence;

/** The words that one translation covers, grown from its entry along the likeliest edges first. */
final class Region {
  /** Enough for the loops of a few clauses, and mostly within {@link Translator#MAX_BYTES}. */
  static final int MAX_WORDS = 96;

  /** Rarer code would cost more to compile than leaving the region for it does. */
  private static final double MIN_WEIGHT = 0.01;

  /** A computed jump is checked against each target that has had this share of its steps. */
  private static final double MIN_PREDICTED_SHARE = 0.2;

  /** Another region is copied into this one only if it is this small; otherwise it is an exit. */
  private static final int MAX_COPIED_WORDS = 16;

  private static final int CASES = 8;

  final Node entry;
  final List<Node> nodes = new ArrayList<>();
  private final ControlStore store;
  private final boolean profiled;
  private final Queue<Node.Edge> frontier = new PriorityQueue<>();

  /**
   * Chooses a region.
   *
   * @param profiled whether to follow the words' profiles, or to take all branches as equally
   *     likely
   */
  Region(ControlStore store, Instruction first, int maxWords, boolean profiled) {
    this.store = store;
    this.profiled = profiled;
    entry = add(first, List.of(), 1);
    entry.predecessors++;
    while (!frontier.isEmpty()) {
      Node.Edge edge = frontier.remove();
      edge.to = find(edge.target, edge.returns);
      if (edge.to == null && nodes.size() < maxWords && isWorthAdding(edge)) {
        edge.to = add(store.find(edge.target), edge.returns, edge.weight);
      }
      if (edge.to != null) {
        edge.to.predecessors++;
      }
    }
  }

  private Node find(int address, List<Integer> returns) {
    for (Node node : nodes) {
      if (node.word.address == address && node.returns.equals(returns)) {
        return node;
      }
    }
    return null;
  }

  private boolean isWorthAdding(Node.Edge edge) {
    Instruction word = store.find(edge.target);
    if (word == null || word.isNeverTranslated() || profiled && edge.weight < MIN_WEIGHT) {
      return false;
    }
    return word.translation == null || word.translation.words.size() <= MAX_COPIED_WORDS;
  }

  private Node add(Instruction word, List<Integer> returns, double weight) {
    Node node = new Node(word, returns);
    nodes.add(node);
    List<Integer> after = word.reset ? List.of() : returns;
    if (word.mayFallThrough()) {
      link(node, false, word.address + 1, after, weight);
    }
    if (word.mayBranch()) {
      linkBranches(node, after, weight);
    }
    Collections.sort(node.edges);
    frontier.addAll(node.edges);
    return node;
  }

  private void linkBranches(Node node, List<Integer> returns, double weight) {
    Instruction word = node.word;
    switch (word.sequence) {
      case GOTO -> link(node, true, word.target, returns, weight);
      case CALL -> {
        List<Integer> deeper = new ArrayList<>(returns);
        deeper.add(word.address + 1);
        link(node, true, word.target, deeper, weight);
      }
      case DISPATCH1, DISPATCH2, MATCH -> {
        for (int index = 0; index < CASES; index++) {
          link(node, true, word.target + index, returns, weight);
        }
      }
      case RETURN, GOTO_JR -> linkComputed(node, returns, weight);
      case EMPTY, NEXT, HOST, HALT -> {}
    }
  }

  private void linkComputed(Node node, List<Integer> returns, double weight) {
    Instruction word = node.word;
    if (word.sequence == Sequence.RETURN && !returns.isEmpty()) {
      int top = returns.size() - 1;
      double share = word.mayFallThrough() ? 1 - share(word, word.address + 1) : 1;
      node.edges.add(
          new Node.Edge(true, returns.get(top), returns.subList(0, top), weight * share));
      return;
    }
    for (int index = 0; index < word.profile.size(); index++) {
      int target = word.profile.target(index);
      if (word.profile.share(target) >= MIN_PREDICTED_SHARE) {
        link(node, true, target, returns, weight);
      }
    }
  }

  private void link(Node node, boolean taken, int target, List<Integer> returns, double weight) {
    double share = share(node.word, target);
    if (share > 0) {
      node.edges.add(new Node.Edge(taken, target, returns, weight * share));
    }
  }

  private double share(Instruction word, int target) {
    if (word.profile == null) {
      return 1;
    }
    return profiled ? word.profile.share(target) : 0.5;
  }
}
