package pek.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import pek.cli.args.Arguments;
import pek.cli.args.Syntax;
import pek.cli.args.UsageException;
import pek.cli.io.Bundled;
import pek.cli.io.Outputs;
import pek.cli.io.Status;
import pek.cli.io.Terminal;
import pek.compiler.program.SourcePaths;

/** The table of commands. Only the chosen one is built, which keeps the start short. */
public enum Commands {
  RUN("Run Prolog, PEK code, microassembly or an image"),
  COMPILE("Translate Prolog to PEK code"),
  EXPAND("Translate PEK code to microassembly"),
  ASM("Assemble an image, or hex for Verilog"),
  DISASM("Turn an image back into microassembly"),
  TRACE("Run, and write a record of each step"),
  REPORT("Show the utilization and profile of a run or of a saved trace"),
  COMPARE("Put two runs' statistics side by side"),
  DEBUG("Step through a run, forwards and backwards"),
  VIEW("Run, and write a page that shows the hardware at each step"),
  GRIM("Find all solutions on GRIM, a parallel graph-reduction machine"),
  CAM("Unify two terms on the CAM unit alone"),
  KL1("Compile a KL1 program through C, and run it"),
  REPRODUCE("Run a paper's experiments and compare the figures");

  public static final String PURPOSE =
      "A workbench for PEK, a microprogrammed Prolog machine of the 1980s";
  public static final String STATUSES =
      "0 success, 1 no answer, 2 bad usage or input, 3 error, fault or limit";

  private final String summary;

  Commands(String summary) {
    this.summary = summary;
  }

  private Command create() {
    return switch (this) {
      case RUN -> new RunCommand();
      case COMPILE -> new CompileCommand();
      case EXPAND -> new ExpandCommand();
      case ASM -> new AsmCommand();
      case DISASM -> new DisasmCommand();
      case TRACE -> new TraceCommand();
      case REPORT -> new ReportCommand();
      case COMPARE -> new CompareCommand();
      case VIEW -> new ViewCommand();
      case CAM -> new CamCommand();
      case DEBUG -> new DebugCommand();
      case KL1 -> new Kl1Command();
      case REPRODUCE -> new ReproduceCommand();
      case GRIM -> new GrimCommand();
    };
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  private Syntax syntax(Command command) {
    return declared(command, new Syntax("pek " + word(), summary));
  }

  private static Syntax declared(Command command, Syntax syntax) {
    command.declare(syntax);
    return syntax.withHelp();
  }

  /** The definitions of all commands. */
  public static List<Syntax> syntaxes() {
    List<Syntax> all = new ArrayList<>();
    for (Commands command : values()) {
      all.add(command.syntax(command.create()));
    }
    return all;
  }

  public static Syntax topLevelSyntax() {
    return declared(new TopLevel(), new Syntax("pek", "Answer queries at the Prolog top level"));
  }

  public static String version() {
    return Bundled.file("version.txt").text().strip();
  }

  /** The command that the first argument names, or null. */
  private static Commands chosen(List<String> args) {
    for (Commands command : values()) {
      if (!args.isEmpty() && command.word().equals(args.get(0))) {
        return command;
      }
    }
    return null;
  }

  /** The command line that shows the help for these arguments. */
  public static String helpFor(List<String> args) {
    Commands chosen = chosen(args);
    return chosen == null ? "pek --help" : "pek " + chosen.word() + " --help";
  }

  public static int execute(List<String> args, Terminal terminal, Outputs outputs) {
    Commands chosen = chosen(args);
    if (chosen == null) {
      return withoutCommand(args, terminal, outputs);
    }
    Command command = chosen.create();
    return execute(
        command, chosen.syntax(command), args.subList(1, args.size()), terminal, outputs);
  }

  private static int execute(
      Command command, Syntax syntax, List<String> args, Terminal terminal, Outputs outputs) {
    Arguments arguments = syntax.parse(args);
    if (arguments.has("--help")) {
      terminal.out().write(syntax.help());
      return Status.SUCCESS;
    }
    return command.execute(arguments, terminal, outputs);
  }

  private static int withoutCommand(List<String> args, Terminal terminal, Outputs outputs) {
    String first = args.isEmpty() ? "" : args.get(0);
    switch (first) {
      case "--version", "-V" -> terminal.out().line("pek " + version());
      case "--help", "-h", "help" -> {
        if (args.size() > 1 && !args.get(1).startsWith("-")) {
          return execute(List.of(args.get(1), "--help"), terminal, outputs);
        }
        terminal.out().line(overview());
      }
      default -> {
        if (!isMistypedCommand(first)) {
          return execute(new TopLevel(), topLevelSyntax(), args, terminal, outputs);
        }
        StringBuilder words = new StringBuilder();
        for (Commands command : values()) {
          words.append(words.isEmpty() ? "" : ", ").append(command.word());
        }
        throw new UsageException("'" + args.get(0) + "' is no command; the commands are " + words);
      }
    }
    return Status.SUCCESS;
  }

  /** A plain word that names no file was meant as a command. */
  private static boolean isMistypedCommand(String word) {
    return !word.isEmpty()
        && word.chars().allMatch(Character::isLetterOrDigit)
        && SourcePaths.find(word, "") == null;
  }

  private static String overview() {
    StringBuilder table = new StringBuilder();
    for (Commands command : values()) {
      table.append("  ").append(command.word()).append(" ".repeat(11 - command.word().length()));
      table.append(command.summary).append('\n');
    }
    return """
        Usage: pek COMMAND [OPTION]... [FILE]...
               pek [OPTION]... [FILE]...    the Prolog top level, with the options of run
               pek --help | --version

        %s.

        Commands:
        %s
        Example:
          pek run examples/append.pl -g 'app([1,2], [3], X)'

        'pek COMMAND --help' gives a command's options and examples.
        Exit status: %s."""
        .formatted(PURPOSE, table, STATUSES);
  }
}
