package pek.assembler.compact;

import pek.microcode.Sequence;

/** Fills the room in a branch's word with the work at a target, if no other path can tell. */
final class Hoister {
  /** The cases of a table, those of compound terms first. */
  private static final int[] CASES = {5, 6, 4, 2, 1, 0, 3, 7};

  private final Encoder encoder = new Encoder();

  /** Expects liveness, and keeps it valid. Returns whether anything has changed. */
  boolean run(Graph graph) {
    boolean changed = false;
    for (Node node : graph.nodes) {
      Control control = node.control;
      if (!node.has(Pass.FOLD) || node.dropped || control == null || node.mayTrap()) {
        continue;
      } else if (control.isPlainJump() && control.isConditional()) {
        changed |= fromTarget(node, control.target());
      } else if (control.targets().length == Sequence.TABLE_WORDS) {
        for (int which : CASES) {
          changed |= fromTable(node, control.targets()[which]);
        }
      }
    }
    return changed;
  }

  private boolean fromTarget(Node node, Node target) {
    Control own = target.control;
    if (!target.isMarked() || own != null && !(own.isPlainJump() && own.leaves())) {
      return false;
    }
    Control control = node.control.to(own == null ? target.next : own.target());
    Transfer[] work = joined(node, target, node.next.live);
    if (work != null) {
      Graph.redirect(node, work, control);
    }
    return work != null;
  }

  /** The table's word is then free to take in the word that it jumps to. */
  private boolean fromTable(Node node, Node entry) {
    if (!entry.isMarked()
        || entry.entry
        || entry.predecessors != 1
        || !entry.control.isPlainJump()) {
      return false;
    }
    long elsewhere = node.fallsThrough() ? node.next.live : 0;
    for (Node other : node.control.targets()) {
      elsewhere |= other == entry ? 0 : other.live;
    }
    Transfer[] work = joined(node, entry, elsewhere);
    if (work != null) {
      node.set(work, node.control);
      entry.set(Transfer.NONE, entry.control);
      entry.live = entry.liveBefore(true);
    }
    return work != null;
  }

  /** The work of both words, or null if they cannot share a step that is no longer. */
  private Transfer[] joined(Node node, Node later, long liveElsewhere) {
    if (later.passes != node.passes || later.work.length == 0 || later.links()) {
      return null;
    }
    long written = Transfer.writes(node.work);
    for (Transfer transfer : later.work) {
      if (transfer.mayFault
          || (transfer.writes & (liveElsewhere | State.MEMORIES | written)) != 0
          || (transfer.reads & written) != 0) {
        return null;
      }
    }
    Transfer[] work = Transfer.join(node.work, later.work);
    return encoder.cycleNs(work, node.control) <= encoder.cycleNs(node.work, node.control)
        ? work
        : null;
  }
}
