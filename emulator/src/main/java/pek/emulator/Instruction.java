package pek.emulator;

import pek.microcode.AluOp;
import pek.microcode.Base;
import pek.microcode.Condition;
import pek.microcode.Destination;
import pek.microcode.FrameSelect;
import pek.microcode.Microword;
import pek.microcode.Model;
import pek.microcode.Sequence;
import pek.microcode.Source;
import pek.microcode.TagSelect;
import pek.microcode.Timing;
import pek.microcode.YSelect;

/** A legal word at its place in the control store, decoded once, with its execution count. */
final class Instruction {
  final int address;
  final Microword word;
  final Sequence sequence;
  final Condition condition;
  final boolean negate;
  final int target;
  final boolean reset;
  final Source r;
  final Source s;
  final Source register;
  final AluOp alu;
  final FrameSelect frame;
  final TagSelect tag;
  final boolean flags;
  final YSelect y;
  final Destination destination;
  final Base base;
  final int offset;
  final int immediateTag;

  /** The coprocessor's function that the word starts, or 0. */
  final int function;

  final boolean usesCoprocessor;

  /** Cut to the model's width. */
  final long immediate;

  /** The frame and tag bits that the ALU's result takes from each bus unchanged. */
  final long partsOfR;

  final long partsOfS;

  final int cycleNs;
  final boolean waitsForUndo;
  final boolean pops;

  /** The common-memory ports whose RDn is read: bit 0 for port 1, bit 1 for port 2. */
  final int portsRead;

  /** Those, and the ports whose ADn or WRn is written. */
  final int portsUsed;

  /** How often the word has been executed. */
  long steps;

  /** How many of those steps came before the counters were last reset. */
  long stepsAtReset;

  /** For the fast engine: how often control has arrived here and found no translation. */
  int arrivals;

  /** For the fast engine: where control has gone from here since the word became hot, or null. */
  Survey survey;

  /** For the fast engine: how often the translation that starts here has been replaced. */
  int replacements;

  /** Whether the fast engine stops before the word; see {@link FrontPanel#mark}. */
  boolean marked;

  Instruction(Model model, int address, Microword word) {
    this.address = address;
    this.word = word;
    sequence = word.sequence();
    condition = word.condition();
    negate = word.negate();
    target = word.target();
    reset = word.reset();
    r = word.r();
    s = word.s();
    register = word.register();
    alu = word.alu();
    frame = word.frame();
    tag = word.tag();
    flags = word.flags();
    y = word.y();
    destination = word.destination();
    base = word.base();
    offset = word.offset();
    immediateTag = word.immediateTag().ordinal();
    function = word.coprocessor();
    usesCoprocessor = word.usesCoprocessor();
    immediate = model.narrow(word.immediate());
    partsOfR = parts(frame == FrameSelect.R, tag == TagSelect.R);
    partsOfS = parts(frame == FrameSelect.S, tag == TagSelect.S);
    cycleNs = word.cycleNs();
    waitsForUndo = Timing.waitsForUndo(word);
    pops = reads(Source.HS);
    portsRead = (reads(Source.RD1) ? 1 : 0) | (reads(Source.RD2) ? 2 : 0);
    portsUsed =
        switch (destination) {
          case AD1, WR1 -> portsRead | 1;
          case AD2, WR2 -> portsRead | 2;
          default -> portsRead;
        };
  }

  /** Whether the sequencer may do anything but take the next word. */
  boolean mayBranch() {
    return sequence != Sequence.NEXT && !(condition == Condition.ALWAYS && negate);
  }

  boolean testsCarries() {
    return condition == Condition.CARRY
        || condition == Condition.OVERFLOW
        || condition == Condition.LESS
        || condition == Condition.LESS_EQUAL;
  }

  boolean isMultiway() {
    return sequence == Sequence.DISPATCH1
        || sequence == Sequence.DISPATCH2
        || sequence == Sequence.MATCH;
  }

  boolean mayFallThrough() {
    return !mayBranch() || condition != Condition.ALWAYS;
  }

  /** Whether the fast engine always leaves the word to the step engine. */
  boolean isNeverTranslated() {
    return marked
        || usesCoprocessor
        || (sequence == Sequence.HOST || sequence == Sequence.HALT) && !mayFallThrough();
  }

  private static long parts(boolean frame, boolean tag) {
    return (frame ? Alu.FRAME_BITS : 0) | (tag ? Alu.TAG_BITS : 0);
  }

  private boolean reads(Source source) {
    return r == source || s == source;
  }
}
