package pek.cli.debug;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import pek.cli.io.Unexpected;
import pek.emulator.FaultException;
import pek.emulator.Target;
import pek.loader.debug.DebugException;
import pek.loader.debug.Edit;
import pek.loader.debug.Timeline;
import pek.loader.debug.View;
import pek.microcode.Microword;
import pek.terms.source.SourceException;
import pek.traces.text.Figures;

/** Reads the debugger's commands and carries them out. */
public final class Debugger {
  private static final int FRAMES = 10;

  private final Timeline<?> timeline;
  private final Screen screen;
  private final Context context;
  private final Breakpoints breakpoints;
  private final Movements movements;
  private final CodeDisplay code;
  private final DataDisplay data;

  /** What an empty line does. */
  private String repeated = "";

  private boolean over;

  /** Takes a timeline that has begun. */
  public Debugger(Timeline<?> timeline, Screen screen) {
    this.timeline = timeline;
    this.screen = screen;
    context = new Context(timeline);
    breakpoints = new Breakpoints(context);
    movements = new Movements(context, breakpoints);
    code = new CodeDisplay(context);
    data = new DataDisplay(context);
  }

  /** Works until the user leaves. Tells whether every command was accepted. */
  public boolean converse() {
    if (screen.isInteractive()) {
      screen.print("'help' lists the commands.\n" + movements.report(null));
    }
    boolean accepted = true;
    while (!over) {
      String line = screen.command(this::candidates);
      try {
        execute(line == null ? "quit" : line.isBlank() && screen.isInteractive() ? repeated : line);
      } catch (DebugException | FaultException e) {
        accepted = false;
        screen.refuse(e.getMessage());
      } catch (OutOfMemoryError | StackOverflowError e) {
        accepted = false;
        screen.refuse(Unexpected.describe(e));
      } catch (SourceException e) {
        accepted = false;
        screen.refuse(e.diagnostics().get(0).message());
      }
    }
    return accepted;
  }

  private void execute(String line) {
    String text =
        line.strip().replaceFirst("^(show|info)\\s+", "").replaceFirst("^reverse\\s+", "reverse-");
    if (text.isEmpty() || text.startsWith("%") || text.startsWith("#")) {
      return;
    }
    repeated = "";
    String[] parts = text.split("\\s+", 2);
    Verb verb = Verb.named(parts[0]);
    String operands = parts.length == 1 ? "" : parts[1];
    if (!operands.isEmpty() && !verb.takesOperands()) {
      throw new DebugException("'" + verb.word() + "' takes no operand");
    } else if (operands.isEmpty() && verb.needsOperands()) {
      throw new DebugException("usage: " + verb.usage());
    }
    String reply = reply(verb, operands);
    repeated = verb.moves() ? text : "";
    if (reply != null) {
      screen.print(reply);
    }
  }

  private String reply(Verb verb, String operands) {
    return switch (verb) {
      case STEP -> movements.step(times(operands));
      case BACK -> movements.step(-times(operands));
      case NEXT, REVERSE_NEXT -> movements.next(verb == Verb.NEXT, times(operands));
      case CONTINUE, REVERSE_CONTINUE -> movements.resume(verb == Verb.CONTINUE, times(operands));
      case GOTO -> movements.goTo(ExpressionParser.number(operands));
      case BREAK -> breakpoints.addBreak(operands);
      case WATCH -> breakpoints.addWatch(operands);
      case DELETE -> {
        breakpoints.delete(operands);
        yield null;
      }
      case BREAKPOINTS -> breakpoints.list();
      case WHERE -> code.where();
      case LIST -> code.list(operands);
      case WORD -> code.word(operands);
      case CODE -> code.code(operands);
      case BUSES -> code.lastStep(true);
      case REGISTERS -> data.registers();
      case MEMORY -> data.memory(operands);
      case STACKS -> data.stacks();
      case ENVIRONMENTS ->
          new FrameDisplay(context).environments(DataDisplay.count(operands, FRAMES));
      case CHOICES -> new FrameDisplay(context).choices(DataDisplay.count(operands, FRAMES));
      case PRINT -> data.print(operands);
      case STATE -> data.state();
      case SET -> set(operands);
      case RECORDING -> recording();
      case HELP -> Verb.help(operands);
      case QUIT -> {
        over = true;
        yield null;
      }
    };
  }

  private static long times(String operands) {
    return operands.isEmpty() ? 1 : ExpressionParser.number(operands);
  }

  private String set(String operands) {
    ExpressionParser parser = context.parser(operands);
    String name = parser.name();
    boolean past = timeline.position() < timeline.newest();
    String done = name.equalsIgnoreCase("WCS") ? setCode(parser) : setData(name, parser);
    return done + (past ? "\nthe later steps are dropped" : "");
  }

  private String setCode(ExpressionParser parser) {
    int address = context.codeAddress(parser.subscript());
    parser.expect("=");
    String text = parser.rest();
    Microword word =
        text.matches("\\p{XDigit}{24}")
            ? Microword.fromHex(text)
            : context.session().inspector().assemble(text);
    timeline.set(new Edit.Code(address, word));
    return "WCS[" + address + "] = " + context.outline().disassembler.word(word);
  }

  private String setData(String name, ExpressionParser parser) {
    View view = context.view();
    Storage place = parser.storage(name, view, true);
    parser.accept("=");
    Expression expression = parser.expression();
    parser.end();
    if (expression.type() == Expression.Type.TAG) {
      throw new DebugException("a tag is no word; give it a value, as in INT(0)");
    }
    Edit edit;
    if (place.equals(Storage.TP)) {
      long entries = expression.address(view);
      if (entries < 0 || entries > place.read(view)) {
        throw new DebugException("TP can only be lowered, which undoes the trail");
      }
      edit = new Edit.Undo((int) entries);
    } else if (place.target() == Target.TRAIL) {
      throw new DebugException("the trail cannot be set; setting a cell or TP changes it");
    } else {
      boolean isCode = place.target() == Target.PC || place.target() == Target.RETURN_STACK;
      long word = isCode ? context.codeAddress(expression) : expression.word(view);
      edit = new Edit.Data(place.target(), place.at(), word);
    }
    timeline.set(edit);
    return place
        + " = "
        + new Spelling(context).content(place, place.read(context.view()), context.view());
  }

  private String recording() {
    Timeline.Footprint size = timeline.footprint();
    return String.format(
        Locale.ROOT,
        "%s: %s in %.1f MiB, and a log of the host's writes in %.1f MiB",
        Figures.count(timeline.newest(), "step"),
        Figures.count(size.checkpoints(), "checkpoint"),
        size.checkpointBytes() / 0x1p20,
        size.logBytes() / 0x1p20);
  }

  /** The words that may follow the start of a line. */
  private Collection<String> candidates(String before) {
    String first = before.strip().split("\\s+")[0];
    List<String> words = new ArrayList<>();
    if (first.isEmpty() || first.equals("help")) {
      words.addAll(Verb.words());
      words.addAll(first.isEmpty() ? List.of() : List.of("expressions"));
    } else if (first.equals("list") || first.equals("l")) {
      words.addAll(CodeDisplay.LEVELS);
    } else {
      Storage.REGISTERS.forEach(register -> words.add(register.toString()));
      Storage.MEMORIES.forEach(memory -> words.add(Storage.name(memory)));
      words.add("WCS");
      words.addAll(context.names());
      words.removeIf(word -> word.contains(" "));
    }
    return words;
  }
}
