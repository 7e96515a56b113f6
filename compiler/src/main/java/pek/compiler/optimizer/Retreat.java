package pek.compiler.optimizer;

import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand.Label;
import pek.assembler.pekcode.Operand.Register;
import pek.assembler.pekcode.Statement;
import pek.compiler.ir.Code;
import pek.microcode.Source;

/**
 * Failure without a choice point. Until it ends, the registers that the alternative needs are left
 * alone, so going back takes a jump, and an undo if anything has been written.
 */
final class Retreat {
  static final Register MARK = new Register(Source.WK12);

  private final Code labels;
  private final int kept;
  private Label plain;
  private Label undoing;
  private Statement mark;
  private Code markedIn;
  private boolean markNeeded;

  /** {@code kept} has a bit for each register that must not change. */
  Retreat(Code labels, int kept) {
    this.labels = labels;
    this.kept = kept;
  }

  boolean keeps(Register register) {
    return (kept >> register.source().index() & 1) != 0;
  }

  boolean hasWritten() {
    return mark != null;
  }

  /** To be called before each write to a cell, on code that every later path passes through. */
  void beforeWrite(Code code) {
    if (mark == null) {
      mark = Statement.Instruction.of(Opcode.MARK_TRAIL, MARK);
      markedIn = code;
      code.add(mark);
    }
  }

  /** Says that a choice point will take the mark. */
  void needMark() {
    markNeeded = true;
  }

  /** Where an instruction at this point goes if it fails. */
  Label target() {
    if (mark == null) {
      plain = plain == null ? labels.label() : plain;
      return plain;
    }
    undoing = undoing == null ? labels.label() : undoing;
    return undoing;
  }

  /** Whether anything can fail to here. */
  boolean isReached() {
    return plain != null || undoing != null;
  }

  /** Writes the code that failures jump to, which falls through to the alternative. */
  void land(Code code) {
    if (undoing != null) {
      code.mark(undoing);
      code.emit(Opcode.UNDO_TO, MARK);
    }
    if (plain != null) {
      code.mark(plain);
    }
  }

  /** Ends the code that can fail to here, and drops the mark if nothing came to need it. */
  void close() {
    if (mark != null && undoing == null && !markNeeded) {
      for (int i = markedIn.statements().size() - 1; i >= 0; i--) {
        if (markedIn.statements().get(i) == mark) {
          markedIn.statements().remove(i);
        }
      }
    }
  }
}
