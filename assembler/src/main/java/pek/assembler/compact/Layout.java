package pek.assembler.compact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pek.microcode.Field;
import pek.microcode.Microword;
import pek.microcode.Origin;

/** Gives the words their addresses. Runs of adjacent words keep the order of their first words. */
final class Layout {
  private final Subject subject;
  private final Graph graph;
  private final Encoder encoder = new Encoder();

  /** Expects a graph that has just been surveyed. */
  Layout(Subject subject, Graph graph) {
    this.subject = subject;
    this.graph = graph;
  }

  /** An origin with these marks. */
  static Origin marked(Origin origin, boolean inference, boolean table) {
    if (origin.inference() == inference && origin.table() == table) {
      return origin;
    }
    return new Origin(
        origin.assembly(),
        origin.caller(),
        origin.instruction(),
        origin.clause(),
        origin.unification(),
        inference,
        table);
  }

  Compacted write() {
    List<Node> order = order();
    int floor = subject.floor();
    for (int i = 0; i < order.size(); i++) {
      order.get(i).index = floor + i;
    }
    int[] moved = new int[graph.byAddress.length];
    for (int i = 0; i < moved.length; i++) {
      moved[i] = graph.byAddress[i].resolved().index;
    }
    boolean endsLast = isEnd(order.get(order.size() - 1));
    int length = floor + order.size() - (endsLast ? 1 : 0);
    Compacted result =
        new Compacted(
            Arrays.copyOf(subject.words(), length),
            Arrays.copyOf(subject.origins(), length),
            floor,
            moved);
    for (int address = floor; address < length; address++) {
      Node node = order.get(address - floor);
      result.words()[address] = node.isMarked() ? encode(node, result) : relocate(node, result);
      result.origins()[address] = node.isMarked() ? origin(node) : node.origin;
    }
    return result;
  }

  private boolean isEnd(Node node) {
    return node == graph.byAddress[graph.byAddress.length - 1];
  }

  /** The run that has the first word is first. That with the end is last, or the end is a gap. */
  private List<Node> order() {
    Node start = graph.byAddress[0].resolved();
    Node ending = graph.byAddress[graph.byAddress.length - 1];
    while (ending.previous != null) {
      ending = ending.previous;
    }
    List<Node> order = new ArrayList<>(graph.nodes.size());
    append(start, order);
    for (Node node : graph.nodes) {
      if (node.previous == null && node != start && node != ending) {
        append(node, order);
      }
    }
    append(ending == start ? null : ending, order);
    return order;
  }

  private static void append(Node first, List<Node> order) {
    for (Node node = first; node != null; node = node.next) {
      order.add(node);
    }
  }

  private Microword relocate(Node node, Compacted result) {
    Microword word = isEnd(node) ? Microword.EMPTY : subject.words()[node.address];
    return subject.holdsAddress().get(node.address) ? retarget(word, word.target(), result) : word;
  }

  private static Microword retarget(Microword word, int old, Compacted result) {
    return word.with(Field.IMM_VALUE, result.addressOf(old));
  }

  private Microword encode(Node node, Compacted result) {
    if (!encoder.fits(node.work, node.control)) {
      throw new IllegalStateException("the word from " + node.address + " does not fit");
    }
    Microword word = encoder.word(node.control);
    if (node.control == null || node.control.targets().length == 0) {
      return encoder.holdsAddress() ? retarget(word, word.target(), result) : word;
    }
    Node target = node.control.target();
    return target.isMarked()
        ? word.with(Field.IMM_VALUE, target.index)
        : retarget(word, target.address, result);
  }

  /** An inference or a call names the word; otherwise its first transfer does. */
  private static Origin origin(Node node) {
    Control control = node.control;
    boolean inference = control != null && control.role() != Control.Role.PLAIN;
    Origin origin = node.work.length > 0 ? node.work[0].origin : node.origin;
    if (control != null && (inference || control.routine() != null || node.work.length == 0)) {
      origin = control.origin();
    }
    return marked(origin, inference, node.inTable || origin.table());
  }
}
