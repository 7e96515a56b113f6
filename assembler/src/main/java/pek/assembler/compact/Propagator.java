package pek.assembler.compact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import pek.microcode.Condition;
import pek.microcode.Sequence;
import pek.microcode.Source;
import pek.microcode.Tag;

/**
 * Carries facts forward along the edges, and simplifies each word by them. A word is visited once,
 * after all its predecessors; an entry or the head of a loop starts with no facts. No word's effect
 * on the state changes.
 */
final class Propagator {
  /** The tag that each case of a dispatch implies. */
  private static final Tag[] CASES = {
    Tag.GVAR, Tag.GVAR, Tag.INT, Tag.FLOAT, Tag.LIT, Tag.LIST, Tag.STR, null
  };

  /** A jump that need not go through its target's test, or through its work either. */
  private record Shortcut(Node from, Node through, Transfer[] work, Node to) {}

  private final Graph graph;
  private final Encoder encoder = new Encoder();
  private final long[] counter = new long[1];
  private final Facts[] arrived;
  private final int[] arrivals;
  private final boolean[] visited;
  private final ArrayDeque<Node> ready = new ArrayDeque<>();
  private final List<Shortcut> shortcuts = new ArrayList<>();
  private boolean changed;

  /** Expects a graph that has just been surveyed. */
  Propagator(Graph graph) {
    this.graph = graph;
    arrived = new Facts[graph.nodes.size()];
    arrivals = new int[arrived.length];
    visited = new boolean[arrived.length];
  }

  /** Returns whether anything has changed. */
  boolean run() {
    for (Node start : graph.nodes) {
      if (start.has(Pass.PROPAGATE) && !visited[start.index]) {
        arrived[start.index] = new Facts(counter);
        for (Node node = start; node != null; node = ready.pollLast()) {
          visit(node);
        }
      }
    }
    for (Shortcut shortcut : shortcuts) {
      take(shortcut);
    }
    return changed;
  }

  private void visit(Node node) {
    Facts facts = arrived[node.index];
    arrived[node.index] = null;
    visited[node.index] = true;
    simplify(node, facts);
    Control control = node.control;
    long latch = control == null ? 0 : tested(control);
    long tested = latch == 0 ? 0 : facts.tagOf(latch);
    facts.perform(node.work);
    if (node.mayTrap()) {
      facts.forget(node.trap.clobbers());
    }
    if (control != null && control.routine() != null) {
      facts.forget(control.routine().clobbers());
    }
    int degree = Graph.degree(node);
    for (int edge = 0; edge < degree; edge++) {
      Facts there = edge == degree - 1 ? facts : facts.copy();
      boolean jumps = edge < Graph.jumps(node);
      int tag = latch == 0 || control.routine() != null ? -1 : implied(control, edge, jumps);
      if (tag >= 0) {
        there.learn(tested, tag);
      }
      if (jumps && control.isFreeJump() && node.has(Pass.THREAD)) {
        findShortcut(node, control.target(), there);
      }
      deliver(Graph.successor(node, edge), there);
    }
  }

  /** The latch whose tag decides where a control goes, or nothing. */
  private static long tested(Control control) {
    if (control.isConditional()) {
      return Facts.tested(control.condition());
    }
    Sequence sequence = control.sequence();
    return sequence == Sequence.DISPATCH1
        ? State.FT1
        : sequence == Sequence.DISPATCH2 ? State.FT2 : 0;
  }

  /** The code that the tested tag must have for an edge to be taken, or -1. */
  private static int implied(Control control, int edge, boolean jumps) {
    if (!control.isConditional()) {
      return CASES[edge] == null ? -1 : CASES[edge].ordinal();
    } else if (jumps == control.negate() || control.condition() == Condition.EOS) {
      return -1;
    }
    return control.condition().readsImmediateTag() ? control.tag() : Tag.GVAR.ordinal();
  }

  private void deliver(Node node, Facts facts) {
    if (!node.has(Pass.PROPAGATE) || node.entry || visited[node.index]) {
      return;
    } else if (arrived[node.index] == null) {
      arrived[node.index] = facts;
    } else {
      arrived[node.index].meet(facts);
    }
    if (++arrivals[node.index] == node.predecessors) {
      ready.add(node);
    }
  }

  private void simplify(Node node, Facts facts) {
    Control control = node.control;
    Boolean acts = control == null ? null : facts.decide(control);
    if (acts != null) {
      control = acts ? control.always() : null;
    }
    Transfer[] work = withoutReloads(node.work, facts);
    for (int i = 0; i < work.length; i++) {
      Formula formula = work[i].formula;
      if (formula != null) {
        work = with(work, i, formula.simplified(), control);
        for (Source source : new Source[] {formula.first(), formula.second()}) {
          work = with(work, i, work[i].formula.reading(source, facts.original(source)), control);
        }
      }
    }
    if (work != node.work || control != node.control) {
      changed = true;
      node.set(work, control);
      if (acts != null && !node.fallsThrough() && !node.links()) {
        node.setNext(null);
      }
    }
  }

  /** The same array if it loads nothing that is there already. */
  private static Transfer[] withoutReloads(Transfer[] work, Facts facts) {
    Transfer[] left = Transfer.NONE;
    boolean same = true;
    for (Transfer transfer : work) {
      long reloads =
          transfer.formula == null || transfer.formula.consumes() != 0
              ? 0
              : facts.holding(transfer.loads(), facts.evaluate(transfer.formula));
      Transfer trimmed = transfer.without(reloads);
      same &= trimmed == transfer;
      if (trimmed == transfer || trimmed.hasDestination()) {
        left = Transfer.join(left, work.length == 1 && same ? work : new Transfer[] {trimmed});
      }
    }
    return same ? work : left;
  }

  /** The work with another formula for one transfer, if that still makes a word. */
  private Transfer[] with(Transfer[] work, int index, Formula formula, Control control) {
    if (formula == work[index].formula) {
      return work;
    }
    Transfer[] other = work.clone();
    other[index] = work[index].with(formula);
    return encoder.fits(other, control) ? other : work;
  }

  private void findShortcut(Node from, Node target, Facts facts) {
    if (target.passes != from.passes || target.links() || target.mayTrap()) {
      return;
    }
    Control test = target.control;
    Boolean acts = test == null ? Boolean.FALSE : facts.decide(test);
    if (acts == null || acts && !test.isPlainJump()) {
      return;
    }
    Transfer[] work = withoutReloads(target.work, facts);
    Node to = acts ? test.target() : target.next;
    if (work.length == 0 ? from.control.mayGoTo(to) : test != null && isCopiable(work, from, to)) {
      shortcuts.add(new Shortcut(from, target, work, to));
    }
  }

  private boolean isCopiable(Transfer[] work, Node from, Node to) {
    return !from.control.isConditional() && encoder.fits(work, Control.jump(to, from.origin));
  }

  private void take(Shortcut shortcut) {
    Node from = shortcut.from;
    Node to = shortcut.to;
    if (shortcut.work.length > 0) {
      to =
          graph.addJump(shortcut.through, shortcut.work, Control.jump(to, shortcut.through.origin));
    }
    from.set(from.work, from.control.to(to));
    changed = true;
  }
}
