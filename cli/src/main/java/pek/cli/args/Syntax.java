package pek.cli.args;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * A command's operands and options. It uses picocli's programmatic API, since reading annotations
 * would take longer than most runs. Values stay text until {@link Arguments} converts them.
 */
public final class Syntax {
  private final CommandSpec spec = CommandSpec.create();
  private final List<String> examples = new ArrayList<>();
  private final String summary;
  private String synopsis = "";

  public Syntax(String command, String summary) {
    this.summary = summary;
    spec.name(command).interpolateVariables(false);
    spec.parser().expandAtFiles(false);
  }

  /** Declares the operands. {@code synopsis} is the usage line after the command's name. */
  public Syntax operands(String synopsis, String label, String description) {
    this.synopsis = synopsis;
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel(label)
            .hideParamSyntax(true)
            .arity("0..*")
            .type(String[].class)
            .description(description)
            .build());
    return this;
  }

  public Syntax flag(String description, String... names) {
    spec.addOption(OptionSpec.builder(names).arity("0").description(description).build());
    return this;
  }

  public Syntax option(String label, String description, String... names) {
    spec.addOption(
        OptionSpec.builder(names)
            .paramLabel(label)
            .type(String.class)
            .description(description)
            .build());
    return this;
  }

  /** Declares {@code -o}, for a result that otherwise goes to standard output. */
  public Syntax output(String what) {
    return option("FILE", "Write " + what + " here, not to standard output.", "-o", "--output");
  }

  /** Adds an example: the arguments after the command's name. */
  public Syntax example(String arguments) {
    return exampleLine(spec.name() + " " + arguments);
  }

  /** Adds a whole line for the shell, such as one that makes the next example's file. */
  public Syntax exampleLine(String line) {
    examples.add(line);
    return this;
  }

  /** Adds {@code --help}, after a command has declared all else. */
  public Syntax withHelp() {
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    return this;
  }

  public CommandSpec spec() {
    return spec;
  }

  public String summary() {
    return summary;
  }

  public String synopsis() {
    return synopsis;
  }

  /** Lines that a shell can run one after another in the package's directory. */
  public List<String> examples() {
    return examples;
  }

  public Arguments parse(List<String> args) {
    try {
      return new Arguments(new CommandLine(spec).parseArgs(args.toArray(new String[0])));
    } catch (CommandLine.ParameterException e) {
      String message =
          Character.toLowerCase(e.getMessage().charAt(0)) + e.getMessage().substring(1);
      if (e instanceof CommandLine.UnmatchedArgumentException unknown
          && !unknown.getSuggestions().isEmpty()) {
        message += "; did you mean " + String.join(" or ", unknown.getSuggestions()) + "?";
      }
      throw new UsageException(message);
    }
  }

  /** The text for {@code --help}, after {@link #parse}. */
  public String help() {
    spec.parser().separator(" ");
    spec.usageMessage()
        .customSynopsis(spec.name() + " " + synopsis)
        .description("", summary + ".", "")
        .sortOptions(false)
        .width(88);
    StringBuilder text =
        new StringBuilder(spec.commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
    text.append(examples.size() == 1 ? "\nExample:\n" : "\nExamples:\n");
    for (String example : examples) {
      text.append("  ").append(example).append('\n');
    }
    return text.toString();
  }
}
