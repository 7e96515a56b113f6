package pek.assembler.compact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The words of the program, in the order in which they were written, and the edges among them. */
final class Graph {
  /** The first node of each old address, from the floor to the end of the code. */
  final Node[] byAddress;

  /** Those that are left. */
  final List<Node> nodes;

  Graph(Node[] byAddress) {
    this.byAddress = byAddress;
    nodes = new ArrayList<>(Arrays.asList(byAddress));
  }

  /** The number of edges from a marked word. Calls are none, since they lead to entries. */
  static int degree(Node node) {
    return jumps(node) + (node.fallsThrough() ? 1 : 0);
  }

  /** Where an edge leads: the jumps come first. */
  static Node successor(Node node, int edge) {
    return edge < jumps(node) ? node.control.targets()[edge] : node.next;
  }

  static int jumps(Node node) {
    return node.control == null || node.control.routine() != null
        ? 0
        : node.control.targets().length;
  }

  /** Drops empty and unreachable words, and counts the predecessors of the others. */
  void survey() {
    for (Node node : nodes) {
      if (isEmpty(node)) {
        splice(node);
      }
    }
    List<Node> reached = new ArrayList<>();
    for (Node node : nodes) {
      node.predecessors = 0;
      if (node.isMarked() && !node.dropped && (node.entry || !node.has(Pass.THREAD))) {
        reached.add(node);
      }
      node.dropped = node.isMarked();
    }
    for (Node root : reached) {
      root.dropped = false;
    }
    for (int i = 0; i < reached.size(); i++) {
      Node node = reached.get(i);
      resolveTargets(node);
      for (int edge = degree(node) - 1; edge >= 0; edge--) {
        Node successor = successor(node, edge);
        successor.predecessors++;
        if (successor.dropped) {
          successor.dropped = false;
          reached.add(successor);
        }
      }
    }
    sweep();
  }

  /** Two entries keep two addresses, because a program may compare them. */
  private static boolean isEmpty(Node node) {
    return node.isMarked()
        && !node.dropped
        && node.work.length == 0
        && node.control == null
        && node.passes != 1 << Pass.CYCLE.ordinal()
        && !(node.entry && node.next.entry);
  }

  private static void splice(Node node) {
    Node next = node.next;
    Node previous = node.previous;
    node.setNext(null);
    if (previous != null) {
      previous.setNext(next);
    }
    next.entry |= node.entry;
    node.successor = next;
    node.dropped = true;
  }

  private static void resolveTargets(Node node) {
    if (node.control != null) {
      Node[] targets = node.control.targets();
      for (int i = 0; i < targets.length; i++) {
        targets[i] = targets[i].resolved();
      }
    }
  }

  private void sweep() {
    int kept = 0;
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (node.dropped) {
        node.setNext(null);
        if (node.previous != null) {
          node.previous.setNext(null);
        }
      } else {
        node.index = kept;
        nodes.set(kept++, node);
      }
    }
    nodes.subList(kept, nodes.size()).clear();
  }

  /** Gives a word another control, and keeps the counts of predecessors from getting too low. */
  static void redirect(Node node, Transfer[] work, Control control) {
    count(node.control, -1);
    count(control, 1);
    node.set(work, control);
  }

  static void count(Control control, int change) {
    if (control != null && control.routine() == null) {
      for (Node target : control.targets()) {
        target.predecessors += change;
      }
    }
  }

  /** Adds an empty word, which will stand in for another. */
  Node add(Node like) {
    Node node = new Node(like.address, like.passes, like.origin);
    node.index = nodes.size();
    nodes.add(node);
    return node;
  }

  /** The same, with work that cannot trap and a jump. */
  Node addJump(Node like, Transfer[] work, Control jump) {
    Node node = add(like);
    redirect(node, work, jump);
    node.live = node.liveBefore(true);
    return node;
  }
}
