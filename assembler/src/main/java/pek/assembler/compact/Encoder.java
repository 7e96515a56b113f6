package pek.assembler.compact;

import java.util.List;
import pek.microcode.AluOp;
import pek.microcode.Destination;
import pek.microcode.Field;
import pek.microcode.FrameSelect;
import pek.microcode.Microword;
import pek.microcode.Operation;
import pek.microcode.Resource;
import pek.microcode.Rules;
import pek.microcode.Sequence;
import pek.microcode.Source;
import pek.microcode.TagSelect;
import pek.microcode.Timing;
import pek.microcode.YSelect;

/**
 * Fits transfers and a control into one word. It gives out the buses as the assembler does, so that
 * the result disassembles to transfers.
 */
final class Encoder {
  private static final int[] SOURCE_CLAIMS = claims(Source.values());
  private static final int[] DESTINATION_CLAIMS = claims(Destination.values());
  private static final int[] SEQUENCE_CLAIMS = claims(Sequence.values());
  private static final int[] ALU_CLAIMS = claims(AluOp.values());
  private static final int RESET_CLAIMS = bits(Rules.RESET_CLAIMS);

  private Formula computed;
  private Transfer toY;
  private boolean bypassed;
  private Source register;
  private boolean flags;
  private boolean reset;
  private Source busR;
  private Source busS;
  private boolean swapped;
  private Formula immediate;
  private int immediateTag;
  private Microword cell;
  private int claimed;
  private int high;
  private long low;

  private static int[] claims(Operation[] operations) {
    int[] claims = new int[operations.length];
    for (Operation operation : operations) {
      claims[operation.ordinal()] = bits(operation.claims());
    }
    return claims;
  }

  private static int bits(List<Resource> resources) {
    int bits = 0;
    for (Resource resource : resources) {
      bits |= 1 << resource.ordinal();
    }
    return bits;
  }

  boolean fits(Transfer[] work, Control control) {
    return fits(work, work.length, control);
  }

  /** Whether the first {@code count} transfers and the control, if any, make a legal word. */
  boolean fits(Transfer[] work, int count, Control control) {
    computed = null;
    toY = null;
    register = Source.NONE;
    flags = false;
    reset = false;
    immediate = null;
    cell = null;
    immediateTag = control != null && control.condition().readsImmediateTag() ? control.tag() : -1;
    for (int i = 0; i < count; i++) {
      if (!add(work[i])) {
        return false;
      }
    }
    bypassed = toY != null && !toY.needsAlu();
    claimed = reset ? RESET_CLAIMS : 0;
    return (route(false) || route(true))
        && claim(SOURCE_CLAIMS[busR.ordinal()])
        && claim(SOURCE_CLAIMS[busS.ordinal()])
        && (computed == null || claim(ALU_CLAIMS[computed.op().ordinal()]))
        && (toY == null || claim(DESTINATION_CLAIMS[toY.destination.ordinal()]))
        && (control == null || claim(SEQUENCE_CLAIMS[control.sequence().ordinal()]));
  }

  private boolean claim(int resources) {
    boolean free = (claimed & resources) == 0;
    claimed |= resources;
    return free;
  }

  private boolean add(Transfer transfer) {
    Formula formula = transfer.formula;
    if (formula == null) {
      reset = true;
      return true;
    } else if (transfer.needsAlu()) {
      if (computed != null && !computed.hasShapeOf(formula)
          || register != Source.NONE && transfer.register != Source.NONE
          || flags && transfer.flags) {
        return false;
      }
      computed = formula;
      register = transfer.register == Source.NONE ? register : transfer.register;
      flags |= transfer.flags;
    }
    if (transfer.destination != Destination.NONE) {
      if (toY != null || transfer.destination == Destination.PM && !shareCell(transfer.cell)) {
        return false;
      }
      toY = transfer;
    }
    return shareImmediate(formula) && (!formula.uses(Source.PM) || shareCell(formula.operands()));
  }

  private boolean shareCell(Microword operands) {
    boolean free = cell == null || Formula.sameCell(cell, operands);
    cell = operands;
    return free;
  }

  private boolean shareImmediate(Formula formula) {
    if (formula.uses(Source.IMM)) {
      if (immediate != null
          && (immediate.operands().target() != formula.operands().target()
              || immediate.address() != formula.address())) {
        return false;
      }
      immediate = formula;
    }
    if (formula.readsImmediateTag()) {
      int tag = formula.operands().get(Field.IMM_TAG);
      if (immediateTag >= 0 && immediateTag != tag) {
        return false;
      }
      immediateTag = tag;
    }
    return true;
  }

  /** Gives each source a bus, with the ALU's first operand on R or, if swapped, on S. */
  private boolean route(boolean swap) {
    swapped = swap;
    busR = Source.NONE;
    busS = Source.NONE;
    if (computed != null) {
      busR = swap ? computed.second() : computed.first();
      busS = swap ? computed.first() : computed.second();
      if (swap && !computed.op().isSymmetric()
          || computed.frame() == FrameSelect.R_VALUE && !driveR(computed.frameSource())
          || computed.tag() == TagSelect.R_TERM && !driveR(computed.tagSource())
          || !drive(computed.frameSource())
          || !drive(computed.tagSource())) {
        return false;
      }
    }
    return !bypassed || drive(toY.formula.first());
  }

  private boolean driveR(Source source) {
    busR = busR == Source.NONE ? source : busR;
    return busR == source;
  }

  private boolean drive(Source source) {
    if (source == Source.NONE || busS == source || driveR(source)) {
      return true;
    }
    busS = busS == Source.NONE ? source : busS;
    return busS == source;
  }

  /** Whether the word that has just fitted has a label's address as its immediate. */
  boolean holdsAddress() {
    return immediate != null && immediate.address();
  }

  /** The word that has just fitted, with its shortest cycle and without a target. */
  Microword word(Control control) {
    high = 0;
    low = 0;
    put(Field.SEQUENCE, (control == null ? Sequence.NEXT : control.sequence()).ordinal());
    if (control != null) {
      put(Field.CONDITION, control.condition().ordinal());
      put(Field.NEGATE, control.negate() ? 1 : 0);
    }
    put(Field.RESET, reset ? 1 : 0);
    put(Field.R, busR.ordinal());
    put(Field.S, busS.ordinal());
    if (computed != null) {
      putAlu();
    }
    if (toY != null) {
      YSelect y = !bypassed ? YSelect.ALU : toY.formula.first() == busR ? YSelect.R : YSelect.S;
      put(Field.Y, y.ordinal());
      put(Field.DESTINATION, toY.destination.ordinal());
    }
    if (cell != null) {
      put(Field.BASE, cell.get(Field.BASE));
      put(Field.OFFSET, cell.offset());
    }
    int spareTag = immediate == null ? 0 : immediate.operands().get(Field.IMM_TAG);
    put(Field.IMM_TAG, immediateTag < 0 ? spareTag : immediateTag);
    put(Field.IMM_VALUE, immediate == null ? 0 : immediate.operands().target());
    Microword word = new Microword(high, low);
    return word.withCycleNs(Timing.shortestCycleNs(word));
  }

  private void putAlu() {
    AluOp op = swapped && computed.op() == AluOp.PASS_R ? AluOp.PASS_S : computed.op();
    boolean frameOnS = computed.frame() == FrameSelect.R && computed.frameSource() != busR;
    boolean tagOnS = computed.tag() == TagSelect.R && computed.tagSource() != busR;
    put(Field.ALU, op.ordinal());
    put(Field.FRAME, (frameOnS ? FrameSelect.S : computed.frame()).ordinal());
    put(Field.TAG, (tagOnS ? TagSelect.S : computed.tag()).ordinal());
    put(Field.REGISTER, register.ordinal());
    put(Field.FLAGS, flags ? 1 : 0);
  }

  private void put(Field field, int code) {
    if (field.shift() >= Long.SIZE) {
      high |= code << field.shift() - Long.SIZE;
    } else {
      low |= Integer.toUnsignedLong(code) << field.shift();
    }
  }

  /** The shortest cycle of a word, or {@link Integer#MAX_VALUE} if it does not fit. */
  int cycleNs(Transfer[] work, Control control) {
    return fits(work, control) ? word(control).cycleNs() : Integer.MAX_VALUE;
  }
}
