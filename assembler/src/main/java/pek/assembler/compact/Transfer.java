package pek.assembler.compact;

import java.util.ArrayList;
import java.util.List;
import pek.microcode.AluOp;
import pek.microcode.Destination;
import pek.microcode.FrameSelect;
import pek.microcode.Microword;
import pek.microcode.Origin;
import pek.microcode.Source;
import pek.microcode.YSelect;

/** One value on its way to its destinations, or a {@code reset}, apart from any word. */
final class Transfer {
  static final Transfer[] NONE = {};

  /** Null for a {@code reset}. */
  final Formula formula;

  final Source register;
  final Destination destination;
  final boolean flags;

  /** A word that has the address of a destination in process memory. */
  final Microword cell;

  final Origin origin;
  final long reads;
  final long writes;
  final boolean mayFault;

  Transfer(
      Formula formula,
      Source register,
      Destination destination,
      boolean flags,
      Microword cell,
      Origin origin) {
    this.formula = formula;
    this.register = register;
    this.destination = destination;
    this.flags = flags;
    this.cell = cell;
    this.origin = origin;
    if (formula == null) {
      reads = 0;
      writes = State.STACK | State.RETURNS;
      mayFault = false;
      return;
    }
    reads =
        formula.reads()
            | State.reads(destination)
            | (destination == Destination.PM ? Formula.base(cell) : 0);
    writes =
        formula.consumes()
            | State.latch(register)
            | State.writes(destination)
            | (flags ? State.FLAGS : 0);
    boolean readsMemory = (formula.reads() & State.MEMORIES) != 0 && !formula.isTrailTop();
    mayFault =
        readsMemory || (writes & State.MEMORIES) != 0 || formula.frame() == FrameSelect.R_VALUE;
  }

  /** The transfers of a legal word. */
  static Transfer[] of(Microword word, boolean address, Origin origin) {
    List<Transfer> all = new ArrayList<>(2);
    YSelect y = word.y();
    if (word.alu() != AluOp.NONE) {
      Destination destination = y == YSelect.ALU ? word.destination() : Destination.NONE;
      Formula formula = Formula.ofAlu(word, address);
      all.add(new Transfer(formula, word.register(), destination, word.flags(), word, origin));
    }
    if (y.isBypass()) {
      Formula move = Formula.move(y == YSelect.R ? word.r() : word.s(), word, address);
      all.add(new Transfer(move, Source.NONE, word.destination(), false, word, origin));
    }
    if (word.reset()) {
      all.add(new Transfer(null, Source.NONE, Destination.NONE, false, word, origin));
    }
    return all.toArray(NONE);
  }

  static Transfer[] join(Transfer[] one, Transfer[] other) {
    if (one.length == 0 || other.length == 0) {
      return one.length == 0 ? other : one;
    }
    Transfer[] both = new Transfer[one.length + other.length];
    System.arraycopy(one, 0, both, 0, one.length);
    System.arraycopy(other, 0, both, one.length, other.length);
    return both;
  }

  static long reads(Transfer[] work) {
    long state = 0;
    for (Transfer transfer : work) {
      state |= transfer.reads;
    }
    return state;
  }

  static long writes(Transfer[] work) {
    long state = 0;
    for (Transfer transfer : work) {
      state |= transfer.writes;
    }
    return state;
  }

  /** The registers and latches that take the value. */
  long loads() {
    return State.latch(register) | State.latch(destination) | (flags ? State.FLAGS : 0);
  }

  boolean hasDestination() {
    return register != Source.NONE || destination != Destination.NONE || flags;
  }

  boolean mayTrap() {
    return destination == Destination.BIND1;
  }

  /** Whether it takes the address of the next word. */
  boolean links() {
    return formula != null && formula.uses(Source.UPC);
  }

  /** Whether it can be a part of making a choice point. */
  boolean touchesChoice() {
    return destination == Destination.B
        || destination == Destination.PM && Formula.base(cell) == State.B;
  }

  boolean needsAlu() {
    return formula != null && (register != Source.NONE || flags || !formula.isMove());
  }

  Transfer with(Formula other) {
    return new Transfer(other, register, destination, flags, cell, origin);
  }

  /** The same, but loading none of these. It may be left without a destination. */
  Transfer without(long state) {
    if ((loads() & state) == 0) {
      return this;
    }
    return new Transfer(
        formula,
        (State.latch(register) & state) == 0 ? register : Source.NONE,
        (State.latch(destination) & state) == 0 ? destination : Destination.NONE,
        flags && (State.FLAGS & state) == 0,
        cell,
        origin);
  }

  /** This value to the other's destinations too, or null if both need the same way there. */
  Transfer alsoTo(Transfer other) {
    boolean hasY = destination != Destination.NONE;
    if (register != Source.NONE && other.register != Source.NONE
        || hasY && other.destination != Destination.NONE
        || flags && other.flags) {
      return null;
    }
    return new Transfer(
        formula,
        register != Source.NONE ? register : other.register,
        hasY ? destination : other.destination,
        flags || other.flags,
        hasY ? cell : other.cell,
        origin);
  }
}
