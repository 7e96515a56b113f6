package pek.cli.debug;

import java.util.List;
import java.util.StringJoiner;
import pek.emulator.Machine;
import pek.emulator.Step;
import pek.emulator.Write;
import pek.loader.debug.DebugException;
import pek.loader.debug.Transition;
import pek.loader.debug.View;
import pek.microcode.Field;
import pek.microcode.Image;
import pek.microcode.Microword;
import pek.microcode.Origin;
import pek.microcode.Origin.Place;
import pek.microcode.Source;
import pek.microcode.Unit;
import pek.microcode.Word;
import pek.terms.source.SourceFile;

/** Shows microwords, their sources and what they did. */
final class CodeDisplay {
  static final List<String> LEVELS = List.of("prolog", "pek", "micro");

  private static final int LINES_AROUND = 4;
  private static final int FEW_WRITES = 8;
  private static final int MANY_WRITES = 200;

  private final Context context;
  private final Spelling spelling;

  CodeDisplay(Context context) {
    this.context = context;
    spelling = new Spelling(context);
  }

  private Microword wordAt(int address) {
    var store = context.view().machine().controlStore();
    return address >= 0 && address < store.capacity() ? store.read(address) : Microword.EMPTY;
  }

  private String assembly(Microword word) {
    return context.outline().disassembler.word(word);
  }

  /** The next word, or at the end of the run the last, and its lines. */
  String where() {
    int address = focus();
    boolean done = address != context.view().machine().pc();
    StringBuilder out = new StringBuilder("step " + context.timeline.position());
    out.append(done ? ", last " : ", next ").append(spelling.address(address & 0xFFFF_FFFFL));
    out.append(": ").append(assembly(wordAt(address)));
    Image image = context.outline().image;
    Origin origin = image.origin(address);
    int served = served(address);
    line(out, "Prolog", image.origin(served).clause(), served);
    line(out, "PEK code", image.origin(served).instruction(), served);
    if (image.origin(served).instruction() == null && context.outline().hasPekCode()) {
      int continuation = Word.value(context.view().machine().read(Source.CP));
      line(out, "return to", image.origin(continuation).clause(), continuation);
    }
    line(out, "macro", origin.instruction() == null ? origin.caller() : null, address);
    line(out, "microcode", origin.assembly(), address);
    return out.toString();
  }

  /** After a halt or a request, no word is next. */
  private int focus() {
    View view = context.view();
    boolean over =
        context.timeline.isAtEnd()
            && !context.timeline.canSet()
            && view.panel().previous() == view.machine().pc() - 1;
    return over && view.panel().previous() >= 0 ? view.panel().previous() : view.machine().pc();
  }

  /** The word of the program that an address serves: itself, or one that called its routine. */
  private int served(int address) {
    Image image = context.outline().image;
    Machine machine = context.view().machine();
    int at = address;
    for (int i = 0;
        image.origin(at).instruction() == null && i < machine.sequencer().depth();
        i++) {
      at = machine.sequencer().returnAddress(i) - 1;
    }
    return at;
  }

  private void line(StringBuilder out, String level, Place place, int address) {
    if (place != null) {
      SourceFile file = context.session().texts().find(place, address);
      String text = file == null ? place.text() : file.line(place.line()).strip();
      out.append("\n  %-10s%s".formatted(level, place)).append(text.isEmpty() ? "" : ": " + text);
    }
  }

  /** The lines around the present one, at one level or, if it is empty, at all that there are. */
  String list(String level) {
    if (!level.isEmpty() && !LEVELS.contains(level)) {
      throw new DebugException("the levels are " + String.join(", ", LEVELS));
    }
    Image image = context.outline().image;
    int address = focus();
    int served = served(address);
    Place[] places = {
      image.origin(served).clause(),
      image.origin(served).instruction(),
      image.origin(address).assembly()
    };
    StringJoiner out = new StringJoiner("\n").setEmptyValue("this word has no such source");
    for (int i = 0; i < places.length; i++) {
      Place place = places[i];
      if (place != null && (level.isEmpty() || level.equals(LEVELS.get(i)))) {
        SourceFile file = context.session().texts().find(place, i < 2 ? served : address);
        out.add(place.file() + (file == null ? ":" + place.line() + ": the text is missing" : ""));
        int last = file == null ? 0 : Math.min(lastLine(file), place.line() + LINES_AROUND);
        for (int n = Math.max(1, place.line() - LINES_AROUND); n <= last; n++) {
          String mark = n == place.line() ? "=>" : "";
          out.add("%2s%5s  %s".formatted(mark, n, file.line(n)).stripTrailing());
        }
      }
    }
    return out.toString();
  }

  /** What follows a final newline is no line to show. */
  private static int lastLine(SourceFile file) {
    return file.lineCount() - (file.text().endsWith("\n") ? 1 : 0);
  }

  String word(String operands) {
    ExpressionParser parser = context.parser(operands);
    int address = parser.atEnd() ? focus() : context.codeAddress(parser.sum());
    parser.end();
    Microword word = wordAt(address);
    StringJoiner out = new StringJoiner("\n");
    out.add(spelling.address(address) + ": " + assembly(word)).add("  " + word.hex());
    for (Field field : Field.values()) {
      long code = Integer.toUnsignedLong(word.get(field));
      int top = field.shift() + field.width() - 1;
      String bits = field.width() == 1 ? "" + top : top + "-" + field.shift();
      String name =
          switch (field) {
            case CYCLE -> word.cycleNs() + " ns";
            case IMM_TAG -> word.immediateTag().name();
            default -> code < field.operations().size() ? word.operation(field).toString() : "";
          };
      out.add("  %-6s%-12s%10s  %s".formatted(bits, field.label(), code, name).stripTrailing());
    }
    return out.toString();
  }

  String code(String operands) {
    ExpressionParser parser = context.parser(operands);
    int first = parser.atEnd() ? Math.max(0, focus() - 3) : context.codeAddress(parser.sum());
    int count = DataDisplay.count(parser.rest(), 10);
    Machine machine = context.view().machine();
    StringJoiner out = new StringJoiner("\n");
    for (int at = first; at - first < count && at < machine.controlStore().capacity(); at++) {
      String mark = at == machine.pc() ? "=>" : "";
      out.add("%2s%6s  %-22s %s".formatted(mark, at, spelling.label(at), assembly(wordAt(at))));
    }
    return out.toString();
  }

  /** The last step's word and writes, and if asked its buses, modules and time. */
  String lastStep(boolean full) {
    Transition transition = context.timeline.lastStep();
    if (transition == null) {
      throw new DebugException("no step has been taken yet");
    }
    Step step = transition.step();
    Microword word = step.word();
    View view = context.view();
    StringJoiner out = new StringJoiner("\n  ");
    out.add(
        "step %s ran %s: %s"
            .formatted(step.number(), spelling.address(step.address()), assembly(word)));
    if (full) {
      out.add(bus("R", step.rIdle(), word.r(), step.r(), view));
      out.add(bus("S", step.sIdle(), word.s(), step.s(), view));
      out.add(bus("Y", step.yIdle(), word.y() + " to " + word.destination(), step.y(), view));
      List<String> units = word.units().stream().map(Unit::label).toList();
      out.add("modules: " + (units.isEmpty() ? "none" : String.join(", ", units)));
      out.add("time: %s ns, of which %s waiting".formatted(step.ns(), step.waitNs()));
      if (step.coprocessor() != null) {
        out.add(step.coprocessor().name() + ": " + step.coprocessor().counts());
      }
    }
    int most = full ? MANY_WRITES : FEW_WRITES;
    writes(out, "", step.writes(), most, view);
    writes(out, "host: ", transition.hostWrites(), most, view);
    return out.toString();
  }

  private String bus(String name, boolean idle, Object driver, long word, View view) {
    String text =
        driver == Source.IMM ? spelling.unframed(word, view) : spelling.meaning(word, view);
    return name + " bus: " + (idle ? "idle" : driver + ", " + text);
  }

  private void writes(StringJoiner out, String who, List<Write> writes, int most, View view) {
    writes.stream().limit(most).forEach(write -> out.add(who + spelling.write(write, view)));
    if (writes.size() > most) {
      out.add(who + "and " + (writes.size() - most) + " more writes");
    }
  }
}
