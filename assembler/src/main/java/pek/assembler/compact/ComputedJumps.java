package pek.assembler.compact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import pek.microcode.AluOp;
import pek.microcode.Destination;
import pek.microcode.Origin;
import pek.microcode.Source;
import pek.microcode.Tag;

/**
 * Freezes what an indirect jump might reach without a label: through arithmetic on an address, or
 * through a plain number. It follows values without regard to the order of the words, and takes
 * each memory for one place. The built-in library computes only with labels of its own.
 */
final class ComputedJumps {
  private final Subject subject;
  private final List<Transfer> transfers = new ArrayList<>();
  private final List<Integer> addresses = new ArrayList<>();

  private int lastMarked = -1;

  ComputedJumps(Subject subject) {
    this.subject = subject;
    for (int address = subject.floor(); address < subject.words().length; address++) {
      Origin origin = subject.origins()[address];
      if (origin.assembly() != null && !origin.assembly().file().startsWith(Origin.Place.LIBRARY)) {
        boolean holds = subject.holdsAddress().get(address);
        for (Transfer transfer : Transfer.of(subject.words()[address], holds, origin)) {
          if (transfer.formula != null) {
            transfers.add(transfer);
            addresses.add(address);
          }
        }
        lastMarked = subject.passes()[address] == 0 ? lastMarked : address;
      }
    }
  }

  /** Freezes words, and returns the highest address that must not change, or -1. */
  int freeze() {
    long jumps = feeding(State.JR | State.TV | State.latch(Source.CP));
    long operands = 0;
    boolean blind = false;
    int pinned = -1;
    for (int i = 0; i < transfers.size(); i++) {
      Transfer transfer = transfers.get(i);
      Formula formula = transfer.formula;
      if ((holders(transfer) & jumps) == 0) {
        continue;
      } else if (formula.op() != AluOp.PASS_R && label(i) >= 0) {
        freezeAround(label(i));
      } else if (formula.op() != AluOp.PASS_R) {
        operands |= sources(formula);
        blind = true;
      } else if (formula.first() == Source.IMM && !formula.address() && isRaw(formula)) {
        int number = formula.operands().target();
        pinned = number < subject.words().length ? Math.max(pinned, number) : pinned;
      }
    }
    if ((jumps & State.COMMON) != 0) {
      pinned = Math.max(pinned, subject.storedNumbers().length() - 1);
    }
    return blind && !freezeLabelsIn(feeding(operands)) ? Math.max(pinned, lastMarked) : pinned;
  }

  private static boolean isRaw(Formula formula) {
    return formula.operands().immediateTag() == Tag.RAW;
  }

  /** Freezes around each label that is put in one of these places. Returns whether any is. */
  private boolean freezeLabelsIn(long places) {
    boolean found = false;
    for (int i = 0; i < transfers.size(); i++) {
      if (label(i) >= 0 && (holders(transfers.get(i)) & places) != 0) {
        freezeAround(label(i));
        found = true;
      }
    }
    BitSet stored = (places & State.COMMON) == 0 ? new BitSet() : subject.storedAddresses();
    for (int at = stored.nextSetBit(0); at >= 0; at = stored.nextSetBit(at + 1)) {
      freezeAround(at);
      found = true;
    }
    return found;
  }

  /** The address that a transfer names, or -1. */
  private int label(int index) {
    Formula formula = transfers.get(index).formula;
    if (formula.uses(Source.UPC)) {
      return addresses.get(index) + 1;
    }
    return formula.address() && formula.uses(Source.IMM) ? formula.operands().target() : -1;
  }

  /** Freezes the whole run of marked words that an address lies in. */
  private void freezeAround(int address) {
    byte[] passes = subject.passes();
    if (address >= passes.length || passes[address] == 0) {
      return;
    }
    int first = address;
    int last = address;
    while (first > 0 && passes[first - 1] != 0) {
      first--;
    }
    while (last + 1 < passes.length && passes[last + 1] != 0) {
      last++;
    }
    subject.freeze(first, last);
  }

  /** These places, and all from which a value can come into them. */
  private long feeding(long places) {
    long found = places;
    for (long before = 0; before != found; ) {
      before = found;
      for (Transfer transfer : transfers) {
        found |= (holders(transfer) & found) == 0 ? 0 : sources(transfer.formula);
      }
    }
    return found;
  }

  private static long holders(Transfer transfer) {
    long places = transfer.destination == Destination.UNDO ? 0 : State.writes(transfer.destination);
    return State.latch(transfer.register) | withoutAddressing(places);
  }

  private static long sources(Formula formula) {
    return withoutAddressing(State.reads(formula.first()))
        | withoutAddressing(State.reads(formula.second()));
  }

  /** A memory's word does not come from the latch that addresses it. */
  private static long withoutAddressing(long state) {
    return (state & State.MEMORIES) == 0 ? state : state & State.MEMORIES;
  }
}
