package pek.assembler.compact;

import java.util.ArrayList;
import java.util.List;
import pek.microcode.Destination;
import pek.microcode.Source;

/** What the scheduler places: a transfer, a control, or those of one word that cannot be parted. */
final class Item {
  /** A value of {@link #lag}: the two may come in any order. */
  static final int FREE = -1;

  final Transfer[] work;
  final Control control;

  /** The word that it was in, counted from the start of its trace. */
  final int word;

  /** The node that it came from, as that is until the trace is rewritten. */
  private final Node home;

  /** What runs if it traps; null if it cannot. */
  final Summary trap;

  final long reads;
  final long writes;
  final boolean mayFault;
  final boolean mayTrap;

  /** The host unwinds the choice points after a fault, so nothing that can fault passes these. */
  private final boolean touchesChoice;

  /** Whether it must be in the trace's last word. */
  final boolean ends;

  /** Whether it starts the undo circuit, which had better be early. */
  final boolean undoes;

  /** The ports whose prefetch it waits for, and those that it makes busy. */
  final long awaits;

  final long occupies;

  /** What is read where it may take control to, and what is changed before control comes back. */
  final long needs;

  final long clobbers;

  Item(Transfer[] work, Control control, int word, Node home) {
    this.work = work;
    this.control = control;
    this.word = word;
    this.home = home;
    boolean faults = false;
    boolean traps = false;
    boolean links = false;
    boolean undo = false;
    boolean choice = false;
    long ports = 0;
    for (Transfer transfer : work) {
      faults |= transfer.mayFault;
      traps |= transfer.mayTrap();
      links |= transfer.links();
      choice |= transfer.touchesChoice();
      undo |= transfer.destination == Destination.UNDO;
      if (transfer.formula != null) {
        ports |= transfer.formula.uses(Source.RD1) ? State.PORT1 : 0;
        ports |= transfer.formula.uses(Source.RD2) ? State.PORT2 : 0;
      }
    }
    mayFault = faults;
    mayTrap = traps;
    trap = traps ? home.trap : null;
    undoes = undo;
    touchesChoice = choice;
    awaits = ports;
    ends = links || control != null && control.leaves();
    reads = Transfer.reads(work) | (control == null ? 0 : control.reads());
    writes = Transfer.writes(work);
    occupies = writes & (State.PORT1 | State.PORT2);
    Summary routine = control == null ? null : control.routine();
    long byControl =
        control == null
            ? 0
            : routine == null ? control.liveAtTargets() : routine.needs(home.next.live);
    needs = byControl | (traps ? home.trap.needs(home.liveAfterTrap()) : 0);
    clobbers = (routine == null ? 0 : routine.clobbers()) | (traps ? home.trap.clobbers() : 0);
  }

  /** Takes a word apart as far as its transfers can be done one after another. */
  static void split(Node node, Control control, int word, List<Item> into) {
    Transfer[] rest = node.work;
    for (int i = 0; i < rest.length; i++) {
      Transfer transfer = rest[i];
      if (rest.length == 1 && control == null) {
        break;
      }
      List<Transfer> others = new ArrayList<>(2);
      for (Transfer other : rest) {
        if (other != transfer) {
          others.add(other);
        }
      }
      Transfer[] left = others.toArray(Transfer.NONE);
      long seen = Transfer.reads(left) | Transfer.writes(left);
      for (Transfer other : left) {
        seen |= other.mayFault && transfer.touchesChoice() ? State.ALL : 0;
      }
      seen |= control == null ? 0 : control.reads();
      if ((transfer.writes & seen) == 0 && !transfer.mayTrap() && !transfer.links()) {
        into.add(new Item(new Transfer[] {transfer}, null, word, node));
        rest = left;
        i = -1;
      }
    }
    if (rest.length > 0 || control != null) {
      into.add(new Item(rest, control, word, node));
    }
  }

  Item with(Transfer[] other, int otherWord) {
    return new Item(other, control, otherWord, home);
  }

  /** Whether control may go elsewhere after it, for good or for a while. */
  boolean exits() {
    return control != null || mayTrap;
  }

  /** How many words after this one a later item must come: 1, 0 or {@link #FREE}. */
  int lag(Item later) {
    if ((writes & (later.reads | later.writes)) != 0
        || touchesChoice && later.mayFault
        || exits() && !mayPrecedeExit(later)) {
      return 1;
    }
    boolean ordered =
        later.ends
            || mayFault && later.touchesChoice
            || (reads & (later.writes | later.clobbers)) != 0
            || (writes & (later.needs | later.clobbers)) != 0;
    return ordered ? 0 : FREE;
  }

  /** Whether a later item does no harm if it comes before control has gone elsewhere. */
  private boolean mayPrecedeExit(Item later) {
    // A trap comes back to wherever its word was going, but must not be counted as an inference.
    boolean rides =
        control == null
            && later.control != null
            && later.control.leaves()
            && later.control.role() == Control.Role.PLAIN
            && (later.control.reads() & State.MEMORIES) == 0;
    return (!later.exits() || rides && !later.mayTrap)
        && !later.mayFault
        && (later.writes & (needs | clobbers)) == 0
        && (later.reads & clobbers) == 0;
  }
}
