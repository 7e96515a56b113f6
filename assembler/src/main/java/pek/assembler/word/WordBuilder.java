package pek.assembler.word;

import java.util.ArrayList;
import java.util.List;
import pek.assembler.syntax.Expression;
import pek.assembler.syntax.Failure;
import pek.assembler.syntax.Phrase;
import pek.assembler.word.Transfer.Operand;
import pek.microcode.AluOp;
import pek.microcode.Destination;
import pek.microcode.Field;
import pek.microcode.FrameSelect;
import pek.microcode.Microword;
import pek.microcode.Resource;
import pek.microcode.Rules;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.TagSelect;
import pek.microcode.Timing;
import pek.microcode.YSelect;
import pek.terms.source.Span;

/**
 * Gathers the operations of one word, gives their sources buses, and remembers which operation set
 * each field, so that a conflict can be told in the user's words.
 */
final class WordBuilder {
  private static final Field[] FIELDS = Field.values();

  private final int[] codes = new int[FIELDS.length];
  private final Phrase[] owners = new Phrase[FIELDS.length];
  private final List<Draft.Demand> demands = new ArrayList<>();
  private Transfer throughAlu;
  private Transfer throughBypass;

  /** What a message calls the hardware behind a field. */
  static String hardware(Field field) {
    return switch (field) {
      case SEQUENCE, CONDITION, NEGATE -> Resource.SEQUENCER.label();
      case R -> "the R bus";
      case S -> "the S bus";
      case Y, DESTINATION -> "the Y bus";
      case ALU -> "the ALU";
      case BASE, OFFSET -> Resource.PROCESS_MEMORY.label();
      case IMM_VALUE -> Resource.IMMEDIATE.label();
      case IMM_TAG -> "the tag half of " + Resource.IMMEDIATE.label();
      default -> "the field " + field.label();
    };
  }

  /** Sets a field, which other operations may share if they want the same code. */
  void set(Field field, int code, Phrase phrase) {
    if (owners[field.ordinal()] == null || codes[field.ordinal()] != code) {
      claim(field, code, phrase);
    }
  }

  /** Sets a field for this operation alone. */
  void claim(Field field, int code, Phrase phrase) {
    if (owners[field.ordinal()] != null) {
      throw Phrase.conflict(owners[field.ordinal()], phrase, hardware(field));
    }
    codes[field.ordinal()] = code;
    owners[field.ordinal()] = phrase;
  }

  /** Asks for a value in a field; it may not be known until the end. */
  void demand(Field field, Draft.Use use, Expression expression, Phrase phrase) {
    demands.add(new Draft.Demand(field, use, expression, phrase));
  }

  void demandTag(Tag tag, Phrase phrase) {
    demand(Field.IMM_TAG, Draft.Use.TAG, new Expression.Value(tag, 0, phrase.span()), phrase);
  }

  void add(Transfer transfer) {
    Transfer rival = transfer.takesBypass() ? throughBypass : throughAlu;
    if (rival != null) {
      throw Phrase.conflict(
          rival.phrase, transfer.phrase, hardware(transfer.takesBypass() ? Field.Y : Field.ALU));
    }
    if (transfer.takesBypass()) {
      throughBypass = transfer;
    } else {
      throughAlu = transfer;
    }
    if (transfer.destination != Destination.NONE) {
      claim(Field.DESTINATION, transfer.destination.ordinal(), transfer.phrase);
      supply(transfer.address, false, transfer.phrase);
    }
  }

  /** The legal word, apart from the values that it still demands. */
  Draft build(Span start, LegalWords legal) {
    // The ALU is particular about its buses and the bypass is not, so the ALU chooses first.
    if (throughAlu != null) {
      routeThroughAlu(throughAlu);
    }
    if (throughBypass != null) {
      Field bus = driveEither(throughBypass.first, true, throughBypass.phrase);
      set(Field.Y, (bus == Field.R ? YSelect.R : YSelect.S).ordinal(), throughBypass.phrase);
    }
    Microword word = Microword.NOP;
    for (Field field : FIELDS) {
      if (owners[field.ordinal()] != null) {
        word = word.with(field, codes[field.ordinal()]);
      }
    }
    Phrase cycle = owners[Field.CYCLE.ordinal()];
    Microword fastest = legal.withShortestCycle(word);
    if (fastest == null) {
      throw illegal(word.withCycleNs(Timing.LONGEST_CYCLE), start);
    } else if (cycle != null && word.cycleNs() < fastest.cycleNs()) {
      throw illegal(word, cycle.span());
    }
    return new Draft(cycle == null ? fastest : word, demands);
  }

  private Failure illegal(Microword word, Span span) {
    List<Rules.Conflict> conflicts = Rules.conflicts(word);
    if (conflicts.isEmpty()) {
      return new Failure(span, String.join("; ", Rules.problems(word)));
    }
    Rules.Conflict conflict = conflicts.get(0);
    return Phrase.conflict(
        owners[conflict.first().ordinal()],
        owners[conflict.second().ordinal()],
        conflict.resource().label());
  }

  private void routeThroughAlu(Transfer transfer) {
    Phrase phrase = transfer.phrase;
    if (transfer.frame == FrameSelect.R_VALUE) {
      drive(Field.R, transfer.frameSource, false, phrase);
    }
    boolean fitsAsWritten =
        isFreeFor(Field.R, transfer.first)
            && (transfer.second == null || isFreeFor(Field.S, transfer.second));
    boolean swapped = !fitsAsWritten && transfer.op.isSymmetric() && !transfer.asTerm;
    drive(swapped ? Field.S : Field.R, transfer.first, transfer.tag == null, phrase);
    if (transfer.second != null) {
      drive(swapped ? Field.R : Field.S, transfer.second, false, phrase);
    }
    AluOp op = swapped && transfer.op == AluOp.PASS_R ? AluOp.PASS_S : transfer.op;
    set(Field.ALU, op.ordinal(), phrase);

    FrameSelect frame = transfer.frame;
    if (frame == null || frame == FrameSelect.R) {
      boolean onS =
          frame == null ? swapped : driveEither(transfer.frameSource, false, phrase) == Field.S;
      frame = onS ? FrameSelect.S : FrameSelect.R;
    }
    set(Field.FRAME, frame.ordinal(), phrase);

    TagSelect tag = transfer.asTerm ? TagSelect.R_TERM : swapped ? TagSelect.S : TagSelect.R;
    if (transfer.tag != null) {
      tag = TagSelect.IMM;
      demandTag(transfer.tag, phrase);
    }
    set(Field.TAG, tag.ordinal(), phrase);

    if (transfer.register != Source.NONE) {
      set(Field.REGISTER, transfer.register.ordinal(), phrase);
    }
    if (transfer.flags) {
      set(Field.FLAGS, 1, phrase);
    }
    if (transfer.destination != Destination.NONE) {
      set(Field.Y, YSelect.ALU.ordinal(), phrase);
    }
  }

  private boolean carries(Field bus, Operand operand) {
    return codes[bus.ordinal()] == operand.source().ordinal();
  }

  private boolean isFreeFor(Field bus, Operand operand) {
    return owners[bus.ordinal()] == null || carries(bus, operand);
  }

  /** Prefers a bus that has the source already, so that it is read once. */
  private Field driveEither(Operand operand, boolean tagIsRead, Phrase phrase) {
    boolean onR =
        carries(Field.R, operand) || !carries(Field.S, operand) && isFreeFor(Field.R, operand);
    Field bus = onR ? Field.R : Field.S;
    drive(bus, operand, tagIsRead, phrase);
    return bus;
  }

  private void drive(Field bus, Operand operand, boolean tagIsRead, Phrase phrase) {
    set(bus, operand.source().ordinal(), phrase);
    supply(operand, tagIsRead, phrase);
  }

  /** Fills the fields that hold an operand's address or value. */
  private void supply(Operand operand, boolean tagIsRead, Phrase phrase) {
    if (operand != null && operand.base() != null) {
      set(Field.BASE, operand.base().ordinal(), phrase);
      demand(Field.OFFSET, Draft.Use.NUMBER, operand.expression(), phrase);
    } else if (operand != null && operand.source() == Source.IMM) {
      demand(Field.IMM_VALUE, Draft.Use.VALUE, operand.expression(), phrase);
      demand(
          Field.IMM_TAG,
          tagIsRead ? Draft.Use.TAG : Draft.Use.TAG_IF_ANY,
          operand.expression(),
          phrase);
    }
  }
}
