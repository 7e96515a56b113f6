package pek.assembler.compact;

import pek.microcode.Sequence;

/** Shortens the ways between words without moving any transfer. */
final class Threader {
  /** Ends the walk round a loop of jumps. */
  private static final int MOST_HOPS = 32;

  /** A longer run of words stays where it is, so that the time stays linear. */
  private static final int LONGEST_RUN = 2000;

  private final Graph graph;
  private final Encoder encoder = new Encoder();
  private boolean changed;

  Threader(Graph graph) {
    this.graph = graph;
  }

  /** Sends jumps to the ends of their chains. Returns whether any has changed. */
  boolean thread() {
    changed = false;
    for (Node node : graph.nodes) {
      if (node.has(Pass.THREAD) && node.control != null && node.control.isFreeJump()) {
        thread(node);
      }
    }
    return changed;
  }

  /** Whether a word does nothing but leave, in a way that another word could. */
  private static boolean onlyLeaves(Node node, Node like) {
    return node.passes == like.passes
        && node.work.length == 0
        && node.control != null
        && node.control.leaves()
        && node.control.role() == Control.Role.PLAIN;
  }

  private void thread(Node node) {
    Control control = node.control;
    Node target = control.target();
    for (int hops = 0; hops < MOST_HOPS && onlyLeaves(target, node); hops++) {
      if (target.control.sequence() != Sequence.GOTO || !control.mayGoTo(target.control.target())) {
        break;
      }
      target = target.control.target();
    }
    if (control.isPlainJump() && target == node.next && control.isConditional() && !node.inTable) {
      change(node, null);
    } else if (control.isPlainJump()
        && onlyLeaves(target, node)
        && target.control.sequence() != Sequence.GOTO
        && canTake(node, target.control.when(control, false))) {
      change(node, target.control.when(control, false));
    } else if (target != control.target()) {
      change(node, control.to(target));
    }
  }

  /** Whether a word can do at once what would have been done in the step after it. */
  private boolean canTake(Node node, Control control) {
    long reads = control.always().reads();
    return (Transfer.writes(node.work) & reads) == 0
        && (reads == 0 || !node.mayTrap())
        && encoder.fits(node.work, control);
  }

  private void change(Node node, Control control) {
    Graph.redirect(node, node.work, control);
    changed = true;
  }

  /** Places words after the jumps to them. Expects a surveyed graph; returns whether any moved. */
  boolean place() {
    changed = false;
    for (Node node : graph.nodes) {
      if (mayPlaceTarget(node) && node.control.isConditional()) {
        invert(node);
      }
    }
    for (Node node : graph.nodes) {
      if (mayPlaceTarget(node) && node.next == null && !leadsTo(node.control.target(), node)) {
        node.setNext(node.control.target());
        node.set(node.work, null);
        changed = true;
      }
    }
    return changed;
  }

  private static boolean mayPlaceTarget(Node node) {
    return node.has(Pass.THREAD)
        && !node.dropped
        && !node.inTable
        && node.control != null
        && node.control.isPlainJump()
        && node.control.target().isLoose();
  }

  /** Turns {@code if C goto A} and {@code goto B} into {@code if not C goto B}, followed by A. */
  private void invert(Node node) {
    Node over = node.next;
    if (node.leadsOn() && onlyLeaves(over, node) && over.next == null) {
      Node target = node.control.target();
      Control inverted = over.control.when(node.control, true);
      if (canTake(node, inverted) && !leadsTo(target, node)) {
        node.setNext(target);
        node.set(node.work, inverted);
        over.dropped = true;
        changed = true;
      }
    }
  }

  /** Whether a word may lie in the run that starts with another. */
  private static boolean leadsTo(Node start, Node end) {
    Node node = start;
    for (int i = 0; i < LONGEST_RUN && node != null && node != end; i++) {
      node = node.next;
    }
    return node != null;
  }
}
