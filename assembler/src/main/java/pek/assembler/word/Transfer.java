package pek.assembler.word;

import pek.assembler.syntax.Expression;
import pek.assembler.syntax.Phrase;
import pek.microcode.AluOp;
import pek.microcode.Base;
import pek.microcode.Destination;
import pek.microcode.FrameSelect;
import pek.microcode.Source;
import pek.microcode.Tag;

/** {@code DEST, ... <- [FRAME :] COMPUTATION [as TAG]}, before its sources are given buses. */
final class Transfer {
  /**
   * A source or destination.
   *
   * @param source null for a destination
   * @param base null unless it is in process memory
   * @param expression an immediate's value or a process-memory offset; otherwise null
   */
  record Operand(Source source, Base base, Expression expression) {}

  final Phrase phrase;

  Source register = Source.NONE;
  Destination destination = Destination.NONE;

  /** The address, if the destination is in process memory. */
  Operand address;

  boolean flags;

  /** {@code PASS_R} stands for a move on either bus. */
  AluOp op = AluOp.PASS_R;

  Operand first;

  /** Null unless the operation has two sources. */
  Operand second;

  /** Null for the first source's frame. {@code R} stands for either bus. */
  FrameSelect frame;

  /** Null unless a source is named before the colon. */
  Operand frameSource;

  /** The tag after {@code as}, or null. */
  Tag tag;

  boolean asTerm;

  Transfer(Phrase phrase) {
    this.phrase = phrase;
  }

  boolean takesBypass() {
    return op == AluOp.PASS_R
        && register == Source.NONE
        && !flags
        && frame == null
        && tag == null
        && !asTerm;
  }
}
