package pek.cli.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import pek.loader.debug.DebugException;

/** The debugger's commands, with their help. */
enum Verb {
  STEP("[N]", "Take N steps", "s", "stepi"),
  BACK("[N]", "Take N steps back", "rs", "reverse-step", "rstep"),
  NEXT("[N]", "Run to the start of the next PEK instruction", "n"),
  REVERSE_NEXT("[N]", "Run back to the start of a PEK instruction", "rn", "rnext"),
  CONTINUE("[N]", "Run to the Nth stop at a breakpoint or watchpoint", "c", "run"),
  REVERSE_CONTINUE("[N]", "The same backwards", "rc", "rcontinue"),
  GOTO("STEP", "Go to the state after so many steps"),
  BREAK("[WHERE] [if TEST]", "Stop at a label, address, NAME/ARITY or FILE:LINE", "b"),
  WATCH("PLACE [if TEST]", "Stop when a register or a word of a memory is written"),
  DELETE("[N]...", "Remove breakpoints and watchpoints; all if none is named", "d"),
  BREAKPOINTS("", "List the breakpoints and watchpoints", "watchpoints"),
  WHERE("", "The next word, and its line in Prolog, PEK code and microcode"),
  LIST("[prolog|pek|micro]", "The source around that line", "l"),
  WORD("[ADDRESS]", "A microword, field by field", "microword"),
  CODE("[ADDRESS [N]]", "N words of the control store", "disassemble"),
  BUSES("", "The last step: its buses, modules, time and writes"),
  REGISTERS("", "The registers", "r", "regs"),
  MEMORY("NAME [ADDRESS [N]]", "N words of GS, PM, CM, TRAIL, HS, RS or CX", "x"),
  STACKS("", "The top of every stack"),
  ENVIRONMENTS("[N]", "The newest N environments", "bt", "backtrace"),
  CHOICES("[N]", "The newest N choice points", "choicepoints"),
  PRINT("EXPRESSION", "A word, and the Prolog term that it means", "p", "term"),
  STATE("", "The step number, registers and stack tops as one line of JSON"),
  SET("PLACE = EXPRESSION", "Change a register, a word of a memory or a microword"),
  RECORDING("", "How much of the run is recorded, and its size"),
  HELP("[TOPIC]", "These commands, one of them, or expressions", "h", "?"),
  QUIT("", "Leave", "q", "exit");

  private static final String EXPRESSIONS =
      """
      Places     ARG1 ... WK12, FT1, FT2, AD1, AD2, E, B, Q, JR, TV, TP, PC, flags, CX_OK
                 GS[n] global stack, PM[n] process memory, CM[n] common memory,
                 TRAIL[n], HS[n], RS[n], CX[n] the other stacks, from the bottom
      Words      5 (RAW), 0x1f, INT(-3), 12:GVAR(0), 'an atom', a label, `app/3`
      Numbers    step, time (ns), frame(w), value(w), cell(w), a + b, a - b
      Others     tag(w), which equals a tag's name; deref(w), the end of a chain of variables
      Tests      == != < <= > >=  ! && ||
                 w ~ PATTERN, whether w means a term of this form: ARG1 ~ [a, _|_]""";

  private final String operands;
  private final String summary;
  private final List<String> aliases;

  Verb(String operands, String summary, String... aliases) {
    this.operands = operands;
    this.summary = summary;
    this.aliases = List.of(aliases);
  }

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String usage() {
    return (word() + " " + operands).strip();
  }

  boolean takesOperands() {
    return !operands.isEmpty();
  }

  boolean needsOperands() {
    return takesOperands() && !operands.startsWith("[");
  }

  /** Whether an empty line repeats it. */
  boolean moves() {
    return compareTo(GOTO) < 0;
  }

  static List<String> words() {
    return List.of(values()).stream().map(Verb::word).toList();
  }

  /** The command with this name or alias, or the only one that begins so. */
  static Verb named(String word) {
    List<Verb> begun = new ArrayList<>();
    for (Verb verb : values()) {
      if (verb.word().equals(word) || verb.aliases.contains(word)) {
        return verb;
      } else if (verb.word().startsWith(word)) {
        begun.add(verb);
      }
    }
    if (begun.size() == 1) {
      return begun.get(0);
    }
    throw new DebugException(
        begun.isEmpty()
            ? "'" + word + "' is no command; 'help' lists them"
            : "'"
                + word
                + "' may be "
                + String.join(", ", begun.stream().map(Verb::word).toList()));
  }

  static String help(String topic) {
    if (topic.startsWith("expr")) {
      return EXPRESSIONS;
    } else if (!topic.isEmpty()) {
      Verb verb = named(topic);
      String also = verb.aliases.isEmpty() ? "" : " Also: " + String.join(", ", verb.aliases);
      return verb.usage() + "\n  " + verb.summary + "." + also + verb.details().stripTrailing();
    }
    StringBuilder text = new StringBuilder();
    for (Verb verb : values()) {
      text.append("%-26s %s\n".formatted(verb.usage(), verb.summary));
    }
    return text + "An empty line repeats a movement, and Ctrl-C stops one. See 'help expressions'.";
  }

  private String details() {
    return switch (this) {
      case STEP, BACK, GOTO -> "\n  It does not stop at breakpoints.";
      case BREAK ->
          """

            break unify              break 120              break app/3 if ARG1 ~ []
            break append.pl:5        break <append.pek>:12  break if GT > 1000
          """;
      case WATCH ->
          """

            watch ARG1               watch GS[7]            watch PM[E - 1] if step > 500
            The address is worked out once. Backwards, the run stops before the step that writes.
          """;
      case MEMORY -> "\n  memory GS 0 8            x PM[E]                x TRAIL";
      case PRINT -> "\n" + EXPRESSIONS.indent(2);
      case SET ->
          """

            set WK1 = INT(3)         set GS[4] = 'a'        set PC = start
            set WCS[start + 1] = WK2 <- #INT(7)             or 24 hexadecimal digits
            In the past this drops the later steps.
          """;
      default -> "";
    };
  }
}
