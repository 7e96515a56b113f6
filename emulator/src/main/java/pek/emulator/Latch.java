package pek.emulator;

import pek.microcode.Word;

/** A field of the machine that translated code reads or writes. */
enum Latch {
  FT1(Part.GLOBAL, "ft1", Holds.WORD),
  FT2(Part.GLOBAL, "ft2", Holds.WORD),
  ADDRESS1(Part.PORT1, "address", Holds.VALUE),
  ADDRESS2(Part.PORT2, "address", Holds.VALUE),
  FRAME1(Part.PORT1, "frame", Holds.FRAME),
  FRAME2(Part.PORT2, "frame", Holds.FRAME),
  E(Part.PROCESS, "e", Holds.VALUE),
  B(Part.PROCESS, "b", Holds.VALUE),
  Q(Part.ALU, "q", Holds.VALUE),
  FLAGGED(Part.ALU, "flagged", Holds.WORD),
  CARRIES(Part.ALU, "carries", Holds.WORD),
  JR(Part.SEQUENCER, "jr", Holds.VALUE),
  TV(Part.SEQUENCER, "tv", Holds.VALUE),
  PC(Part.SEQUENCER, "pc", Holds.INT),
  PREVIOUS(Part.SEQUENCER, "previous", Holds.INT),
  DEPTH(Part.SEQUENCER, "depth", Holds.INT),
  TP(Part.TRAIL, "size", Holds.INT),
  STACK_SIZE(Part.STACK, "size", Holds.INT),
  CX_SIZE(Part.CX_STACK, "size", Holds.INT);

  /** The bits that a latch may have set when it is read. Only an INT is an {@code int} field. */
  enum Holds {
    WORD(-1),
    VALUE(Word.VALUE_MASK),
    FRAME(Alu.FRAME_BITS),
    INT(Integer.MAX_VALUE);

    final long bits;

    Holds(long bits) {
      this.bits = bits;
    }
  }

  final Part part;
  final String field;
  final Holds holds;

  Latch(Part part, String field, Holds holds) {
    this.part = part;
    this.field = field;
    this.holds = holds;
  }
}
