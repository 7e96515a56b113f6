package pek.assembler.disassembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import pek.assembler.syntax.Limits;
import pek.assembler.syntax.Names;
import pek.microcode.AluOp;
import pek.microcode.Condition;
import pek.microcode.Destination;
import pek.microcode.Field;
import pek.microcode.Microword;
import pek.microcode.Operation;
import pek.microcode.Sequence;
import pek.microcode.Source;
import pek.microcode.TagSelect;
import pek.microcode.Timing;
import pek.microcode.YSelect;

/** Writes one legal word: the operations that it can name, then the fields that they leave out. */
final class WordWriter {
  private static final Field[] FIELDS = Field.values();

  private final Microword word;
  private final Vocabulary vocabulary;
  private final List<String> operations = new ArrayList<>();
  private final Set<Field> written = EnumSet.noneOf(Field.class);

  private WordWriter(Microword word, Vocabulary vocabulary) {
    this.word = word;
    this.vocabulary = vocabulary;
  }

  /** Without transfers the text is always exact. With them the assembler may choose other buses. */
  static String write(Microword word, Vocabulary vocabulary, boolean withTransfers) {
    WordWriter writer = new WordWriter(word, vocabulary);
    if (withTransfers) {
      writer.bypass();
      writer.alu();
    }
    if (word.reset()) {
      writer.add("reset", Field.RESET);
    }
    writer.sequencer();
    writer.remainingFields();
    return writer.operations.isEmpty() ? "nop" : String.join("; ", writer.operations);
  }

  private void add(String operation, Field... fields) {
    operations.add(operation);
    Collections.addAll(written, fields);
  }

  private void bypass() {
    if (word.y().isBypass() && word.destination() != Destination.NONE) {
      add(destination() + " <- " + source(word.y() == YSelect.R ? Field.R : Field.S), Field.Y);
    }
  }

  private void alu() {
    List<String> destinations = new ArrayList<>();
    if (word.y() == YSelect.ALU && word.destination() != Destination.NONE) {
      written.add(Field.Y);
      destinations.add(destination());
    }
    if (word.register() != Source.NONE) {
      destinations.add(word.register().name());
    }
    if (word.flags()) {
      destinations.add("flags");
    }
    if (destinations.isEmpty()) {
      return;
    }
    AluOp op = word.alu();
    boolean swapped =
        op == AluOp.PASS_S || op.readsS() && op.isSymmetric() && word.tag() == TagSelect.S;
    Field first = swapped ? Field.S : Field.R;
    Field second = swapped ? Field.R : Field.S;
    String frame =
        switch (word.frame()) {
          case R -> swapped ? source(Field.R) + ":" : "";
          case S -> swapped ? "" : source(Field.S) + ":";
          case R_VALUE -> "top(" + source(Field.R) + "):";
          case ZERO -> "0:";
        };
    String computation = source(first);
    if (Names.isFunction(op)) {
      computation =
          Names.lowerCase(op)
              + "("
              + computation
              + (op.readsS() ? ", " + source(second) : "")
              + ")";
    } else if (!op.isMove()) {
      computation += " " + Names.operator(op).mark + " " + source(second);
    }
    String tag =
        word.tag() == TagSelect.IMM
            ? " as " + immediateTag()
            : word.tag() == TagSelect.R_TERM ? " as term" : "";
    add(
        String.join(", ", destinations) + " <- " + frame + computation + tag,
        Field.REGISTER,
        Field.FLAGS,
        Field.ALU,
        Field.FRAME,
        Field.TAG);
  }

  private String destination() {
    written.add(Field.DESTINATION);
    return word.destination() == Destination.PM ? processMemory() : word.destination().name();
  }

  private String source(Field bus) {
    written.add(bus);
    Operation source = word.operation(bus);
    if (source == Source.IMM) {
      return immediate(bus);
    }
    return source == Source.PM ? processMemory() : source.name();
  }

  /** Leaves the tag out where it belongs to {@code as} or to the condition, not to the value. */
  private String immediate(Field bus) {
    boolean onR = bus == Field.R;
    boolean givesTag =
        onR
            ? word.tag() == TagSelect.R || word.tag() == TagSelect.R_TERM
            : word.tag() == TagSelect.S;
    boolean tagIsRead =
        word.y() == (onR ? YSelect.R : YSelect.S) || word.alu() != AluOp.NONE && givesTag;
    written.add(Field.IMM_VALUE);
    if (!tagIsRead && (word.tag() == TagSelect.IMM || word.condition().readsImmediateTag())) {
      return "#" + word.get(Field.IMM_VALUE);
    }
    written.add(Field.IMM_TAG);
    return "#" + vocabulary.value(word.immediate());
  }

  private String immediateTag() {
    written.add(Field.IMM_TAG);
    return word.immediateTag().name();
  }

  private String processMemory() {
    Collections.addAll(written, Field.BASE, Field.OFFSET);
    return "PM[" + word.base() + (word.offset() == 0 ? "" : " - " + word.offset()) + "]";
  }

  private void sequencer() {
    Sequence sequence = word.sequence();
    if (sequence == Sequence.NEXT
        || sequence.hasTarget() && (word.target() < 0 || word.target() >= Limits.WORDS)) {
      return;
    }
    String text =
        switch (sequence) {
          case GOTO_JR -> "goto JR";
          case DISPATCH1 -> "dispatch FT1,";
          case DISPATCH2 -> "dispatch FT2,";
          default -> Names.lowerCase(sequence);
        };
    if (sequence.hasTarget()) {
      written.add(Field.IMM_VALUE);
      text += " " + vocabulary.target(word.target());
    }
    Condition condition = word.condition();
    if (condition != Condition.ALWAYS) {
      Collections.addAll(written, Field.NEGATE, Field.CONDITION);
      String tag = condition.readsImmediateTag() ? "(" + immediateTag() + ")" : "";
      text = (word.negate() ? "if not " : "if ") + Names.lowerCase(condition) + tag + " " + text;
    }
    add(text, Field.SEQUENCE);
  }

  private void remainingFields() {
    for (Field field : FIELDS) {
      if (field != Field.CYCLE
          && !written.contains(field)
          && word.get(field) != Microword.NOP.get(field)) {
        String number = field == Field.IMM_TAG ? immediateTag() : Integer.toString(word.get(field));
        add(
            field.label()
                + " = "
                + (field.operations().isEmpty() ? number : word.operation(field).name()));
      }
    }
    if (word.cycleNs() != Timing.shortestCycleNs(word)) {
      add("cycle " + word.cycleNs());
    }
  }
}
