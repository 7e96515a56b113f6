package pek.assembler.compact;

import pek.microcode.Origin;

/** One word of the program, while it has no address. A word that is not marked is opaque. */
final class Node {
  /** Where it was. A word that the compactor made has the address of the one that it serves. */
  final int address;

  /** A bit for each pass that may change it. */
  final int passes;

  Transfer[] work = Transfer.NONE;

  /** Null if the next word follows. */
  Control control;

  /** What runs if its BIND1 traps. */
  Summary trap = Summary.UNKNOWN;

  Origin origin;

  /** The words that must lie right after and before it. */
  Node next;

  Node previous;

  /** Whether it can be reached in ways that the graph does not show. */
  boolean entry;

  boolean inTable;

  /** The number of edges into it, or more. */
  int predecessors;

  /** The state whose value before this word can matter. */
  long live;

  /** The word that has taken its place, if it has been dropped for doing nothing. */
  Node successor;

  boolean dropped;

  /** Its place in the graph's list, and at the end its new address. */
  int index;

  /** Counts its changes, so that what has been tried in vain is not tried again. */
  int version;

  long scheduledAs;
  long pulledAs;

  Node(int address, int passes, Origin origin) {
    this.address = address;
    this.passes = passes;
    this.origin = origin;
  }

  boolean isMarked() {
    return passes != 0;
  }

  boolean has(Pass pass) {
    return (passes >> pass.ordinal() & 1) != 0;
  }

  void set(Transfer[] newWork, Control newControl) {
    work = newWork;
    control = newControl;
    version++;
  }

  /** Makes a word, or none, the next. It must have no other word before it. */
  void setNext(Node node) {
    if (next != null && next.previous == this) {
      next.previous = null;
    }
    next = node;
    if (node != null) {
      node.previous = this;
    }
  }

  Node resolved() {
    Node node = this;
    while (node.successor != null) {
      node = node.successor;
    }
    successor = node == this ? null : node;
    return node;
  }

  boolean fallsThrough() {
    return control == null || !control.leaves();
  }

  /** Whether the next word can be reached from here alone, and may be changed with this one. */
  boolean leadsOn() {
    return isMarked()
        && fallsThrough()
        && next.passes == passes
        && next.predecessors == 1
        && !next.entry
        && !next.inTable;
  }

  /** Whether it could be placed after any word. */
  boolean isLoose() {
    return isMarked() && previous == null && !entry && !inTable;
  }

  boolean mayTrap() {
    for (Transfer transfer : work) {
      if (transfer.mayTrap()) {
        return true;
      }
    }
    return false;
  }

  boolean links() {
    for (Transfer transfer : work) {
      if (transfer.links()) {
        return true;
      }
    }
    return false;
  }

  /** What is live once the word, and any routine that it traps to, are done. */
  long liveAfterTrap() {
    if (control == null) {
      return next.live;
    }
    long taken =
        control.routine() == null ? control.liveAtTargets() : control.routine().before(next.live);
    return control.isConditional() ? taken | next.live : taken;
  }

  /** What is live once its transfers are done. */
  long liveAfter() {
    long after = liveAfterTrap();
    return mayTrap() ? after | trap.before(after) : after;
  }

  /** What is live before it. Unless {@code deadReadsCount}, a dead transfer reads nothing. */
  long liveBefore(boolean deadReadsCount) {
    long after = liveAfter();
    long needed = State.MEMORIES | (control == null ? 0 : control.reads());
    for (Transfer transfer : work) {
      needed |= deadReadsCount || (transfer.writes & after) != 0 ? transfer.reads : 0;
    }
    return after & ~Transfer.writes(work) | needed;
  }
}
