package pek.emulator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import pek.microcode.Sequence;

/**
 * The words that one translation covers, grown from its entry along the likeliest edges first.
 *
 * <p>A word that finds the prefetch or the undo circuit busy gets a node of its own. So no circuit
 * matters at a join, and every prefetch wait is a constant.
 */
final class Region {
  /** Enough for the loops of a few clauses, and mostly within {@link Translator#MAX_BYTES}. */
  static final int MAX_WORDS = 128;

  /** A full region grows by this part for words that find a circuit busy: none can start there. */
  private static final int DELAYED_PART = 16;

  static final int MOST_WORDS = MAX_WORDS + MAX_WORDS / DELAYED_PART;

  /** Rarer code would cost more to compile than leaving the region for it does. */
  private static final double MIN_WEIGHT = 0.004;

  /** A word that some translation has already must be this likely to be compiled once more. */
  private static final double MIN_COPIED_WEIGHT = 0.15;

  /** A computed jump is checked against each target that is this likely. */
  private static final double MIN_PREDICTED_WEIGHT = 0.1;

  /** Another region is copied into this one only if it is this small; otherwise it is an exit. */
  private static final int MAX_COPIED_WORDS = 12;

  /**
   * Of a subroutine, a caller copies only words from which so few lead back. The rest is shared.
   */
  private static final int MAX_WORDS_TO_RETURN = 9;

  /**
   * Inner loops turn hot before the code around them, which should still take them in. But what so
   * many regions have copied is used from all over the program, and is better shared.
   */
  private static final int MAX_COPIES = 2;

  /** A region takes in another only by an edge that is this likely. */
  private static final double MIN_ABSORBING_WEIGHT = 0.25;

  final Node entry;
  final List<Node> nodes = new ArrayList<>();
  private final List<Node> shared = new ArrayList<>();
  private final ControlStore store;
  private final Survey survey;
  private final Queue<Node.Edge> frontier = new PriorityQueue<>();

  /** Chooses a region. Without a survey, all branches are equally likely. */
  Region(ControlStore store, Instruction first, int maxWords, Survey survey) {
    this.store = store;
    this.survey = survey;
    entry = add(first, null);
    entry.predecessors++;
    shared.add(entry);
    while (!frontier.isEmpty()) {
      Node.Edge edge = frontier.remove();
      Instruction word = store.find(edge.target);
      if (word != null && !word.isNeverTranslated()) {
        edge.to = reach(word, edge, maxWords);
      }
      if (edge.to != null) {
        edge.to.predecessors++;
      }
    }
  }

  /** Whether a region that has taken one word must leave the next to that word's translation. */
  static boolean endsBetween(Instruction word, int next, Translations translations) {
    return jumpsToRegion(word, next, translations)
        && translations.copiesOf(translations.at(next).entry) >= MAX_COPIES;
  }

  private static boolean jumpsToRegion(Instruction word, int next, Translations translations) {
    Translation other = translations.at(next);
    return other != null
        && other.words.size() > MAX_COPIED_WORDS
        && next != word.address + 1
        && word.sequence != Sequence.CALL
        && word.sequence != Sequence.RETURN
        && !word.isMultiway();
  }

  /** The node that an edge leads to, or null if it leaves the region. */
  private Node reach(Instruction word, Node.Edge edge, int maxWords) {
    int room = maxWords - nodes.size();
    if (edge.delays(word)) {
      return room + maxWords / DELAYED_PART > 0 ? add(word, edge) : null;
    }
    Node known = find(word, edge.returns);
    if (known != null) {
      boolean copied = known != entry && isInComputedRun(edge.from) || wantsOperands(word, edge);
      return room > 0 && copied ? add(word, edge) : known;
    }
    if (room <= 0 || !isWorthAdding(word, edge)) {
      return null;
    }
    Node node = add(word, edge);
    shared.add(node);
    return node;
  }

  /**
   * Whether a node is one of the plain words after a computed jump. Such a run is often entered at
   * several places, and sharing it would make a join of every word.
   */
  private static boolean isInComputedRun(Node node) {
    if (node.word.mayBranch() || node.origin == null) {
      return false;
    }
    Node before = node.origin.from;
    return before.word.sequence == Sequence.GOTO_JR || isInComputedRun(before);
  }

  /**
   * Whether a word tests a carry or overflow that the word before has just made. A copy of it can
   * compare the operands. It gets only a few, or a loop of such words would fill the region.
   */
  private boolean wantsOperands(Instruction word, Node.Edge edge) {
    if (!word.testsCarries() || !edge.from.word.flags) {
      return false;
    }
    int copies = 0;
    for (Node node : nodes) {
      copies += node.word == word ? 1 : 0;
    }
    return copies < MAX_COPIES;
  }

  private Node find(Instruction word, List<Integer> returns) {
    for (Node node : shared) {
      if (node.word == word && node.returns.equals(returns)) {
        return node;
      }
    }
    return null;
  }

  private boolean isWorthAdding(Instruction word, Node.Edge edge) {
    int copies = store.translations.copiesOf(word);
    if (jumpsToRegion(edge.from.word, edge.target, store.translations)
        && (copies >= MAX_COPIES || edge.weight < MIN_ABSORBING_WEIGHT)) {
      return false;
    }
    if (survey == null) {
      return true;
    }
    if (word.sequence == Sequence.GOTO && !word.mayFallThrough()) {
      return edge.weight > 0; // Alone it would make a poor region.
    }
    if (edge.weight < MIN_WEIGHT
        || word.mayBranch() && survey.profileOf(word, edge.returns) == null) {
      return false;
    }
    if (!edge.returns.isEmpty()) {
      return returnsWithin(MAX_WORDS_TO_RETURN, word, edge.returns)
          || copies < MAX_COPIES && edge.weight >= MIN_COPIED_WEIGHT;
    }
    return copies == 0 || edge.weight >= MIN_COPIED_WEIGHT;
  }

  /** Whether the survey has seen a way from a word back to its caller in so many words. */
  private boolean returnsWithin(int words, Instruction word, List<Integer> returns) {
    if (words == 0 || word == null || word.reset) {
      return false;
    }
    if (!word.mayBranch()) {
      return returnsWithin(words - 1, store.find(word.address + 1), returns);
    }
    Profile profile = survey.profileOf(word, returns);
    for (int index = 0; profile != null && index < profile.size(); index++) {
      int target = profile.target(index);
      if (word.sequence == Sequence.RETURN && target == returns.get(returns.size() - 1)
          || returnsWithin(words - 1, store.find(target), returns)) {
        return true;
      }
    }
    return false;
  }

  private Node add(Instruction word, Node.Edge origin) {
    Node node = new Node(word, origin);
    nodes.add(node);
    List<Integer> after = word.reset ? List.of() : node.returns;
    if (word.mayFallThrough()) {
      link(node, false, word.address + 1, after);
    }
    if (word.mayBranch()) {
      linkBranches(node, after);
    }
    Collections.sort(node.edges);
    frontier.addAll(node.edges);
    return node;
  }

  private void linkBranches(Node node, List<Integer> returns) {
    Instruction word = node.word;
    switch (word.sequence) {
      case GOTO -> link(node, true, word.target, returns);
      case CALL -> {
        List<Integer> deeper = new ArrayList<>(returns);
        deeper.add(word.address + 1);
        link(node, true, word.target, deeper);
      }
      case DISPATCH1, DISPATCH2, MATCH -> {
        for (int index = 0; index < Sequence.TABLE_WORDS; index++) {
          link(node, true, word.target + index, returns);
        }
      }
      case RETURN, GOTO_JR -> linkComputed(node, returns);
      case EMPTY, NEXT, HOST, HALT -> {}
    }
  }

  private void linkComputed(Node node, List<Integer> returns) {
    if (node.word.sequence == Sequence.RETURN && !returns.isEmpty()) {
      int top = returns.size() - 1;
      link(node, true, returns.get(top), List.copyOf(returns.subList(0, top)));
      return;
    }
    Profile profile = survey == null ? null : survey.profileOf(node.word, node.returns);
    for (int index = 0; profile != null && index < profile.size(); index++) {
      int target = profile.target(index);
      if (profile.countOf(target) >= MIN_PREDICTED_WEIGHT * survey.passes()) {
        link(node, true, target, returns);
      }
    }
  }

  /** The entry gets all its edges, so that a way which another region lacks can go on there. */
  private void link(Node node, boolean taken, int target, List<Integer> returns) {
    double weight = weight(node, target);
    if (weight > 0 || node.origin == null || !node.word.mayBranch()) {
      node.edges.add(new Node.Edge(node, taken, target, returns, weight));
    }
  }

  private double weight(Node node, int target) {
    double arriving = node.origin == null ? 1 : node.origin.weight;
    if (!node.word.mayBranch()) {
      return arriving;
    }
    if (survey == null) {
      return arriving / 2;
    }
    Profile profile = survey.profileOf(node.word, node.returns);
    return profile == null ? 0 : (double) profile.countOf(target) / survey.passes();
  }

  /** The nodes with several predecessors, and the entry. Only loops lead to an earlier one. */
  List<Node> joins() {
    List<Node> joins = new ArrayList<>();
    collectJoins(entry, new ArrayList<>(), joins);
    Collections.reverse(joins);
    return joins;
  }

  private void collectJoins(Node node, List<Node> seen, List<Node> finished) {
    boolean isJoin = node.predecessors > 1 || node == entry;
    if (isJoin) {
      seen.add(node);
    }
    for (int index = node.edges.size() - 1; index >= 0; index--) {
      Node next = node.edges.get(index).to;
      if (next != null && !seen.contains(next)) {
        collectJoins(next, seen, finished);
      }
    }
    if (isJoin) {
      finished.add(node);
    }
  }
}
