package pek.cli;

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
final class Syntax {
  private final CommandSpec spec = CommandSpec.create();
  private final List<String> examples = new ArrayList<>();
  private final String summary;
  private String synopsis = "";

  Syntax(String command, String summary) {
    this.summary = summary;
    spec.name(command).interpolateVariables(false);
    spec.parser().expandAtFiles(false);
  }

  /** Declares the operands. {@code synopsis} is the usage line after the command's name. */
  Syntax operands(String synopsis, String label, String description) {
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

  Syntax flag(String description, String... names) {
    spec.addOption(OptionSpec.builder(names).arity("0").description(description).build());
    return this;
  }

  Syntax option(String label, String description, String... names) {
    spec.addOption(
        OptionSpec.builder(names)
            .paramLabel(label)
            .type(String.class)
            .description(description)
            .build());
    return this;
  }

  /** Declares {@code -o}, for a result that otherwise goes to standard output. */
  Syntax output(String what) {
    return option("FILE", "Write " + what + " here, not to standard output.", "-o", "--output");
  }

  /** Adds an example: the arguments after the command's name. */
  Syntax example(String arguments) {
    examples.add(arguments);
    return this;
  }

  /** Takes a command's operands, options and examples, and adds {@code --help}. */
  Syntax of(Command command) {
    command.declare(this);
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    return this;
  }

  CommandSpec spec() {
    return spec;
  }

  String summary() {
    return summary;
  }

  String synopsis() {
    return synopsis;
  }

  List<String> examples() {
    return examples;
  }

  Arguments parse(List<String> args) {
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
  String help() {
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
      text.append("  ").append(spec.name()).append(' ').append(example).append('\n');
    }
    return text.toString();
  }
}
