package pek.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import pek.cli.args.Syntax;
import pek.cli.commands.Commands;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The build runs this to write the package's man pages and completion from {@link Commands}. */
public final class PackageFiles {
  private PackageFiles() {}

  /** Fills the directory that the one argument names, which becomes {@code share}. */
  public static void main(String[] args) throws IOException {
    Syntax top = Commands.topLevelSyntax();
    List<Syntax> commands = Commands.syntaxes();
    Path pages = Files.createDirectories(Path.of(args[0], "man", "man1"));
    Files.writeString(pages.resolve("pek.1"), ManPage.overview(top, commands));
    CommandSpec all = forCompletion(top);
    all.addOption(OptionSpec.builder("-V", "--version").build());
    for (Syntax command : commands) {
      Files.writeString(pages.resolve(ManPage.name(command) + ".1"), ManPage.of(command));
      all.addSubcommand(command.spec().name().substring("pek ".length()), forCompletion(command));
    }
    Path scripts = Files.createDirectories(Path.of(args[0], "bash-completion", "completions"));
    Files.writeString(scripts.resolve("pek"), AutoComplete.bash("pek", new CommandLine(all)));
  }

  /** A label such as {@code step|fast} lists its values. For any other the shell offers files. */
  private static CommandSpec forCompletion(Syntax syntax) {
    CommandSpec spec = CommandSpec.create();
    for (OptionSpec option : syntax.spec().options()) {
      spec.addOption(
          OptionSpec.builder(option.names())
              .type(option.arity().max() == 0 ? boolean.class : String.class)
              .paramLabel(option.longestName().replace("-", ""))
              .completionCandidates(choices(option.paramLabel()))
              .build());
    }
    List<String> first = choices(syntax.synopsis().split(" ")[0].replaceAll("[\\[\\]]", ""));
    if (first != null) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .index("0")
              .paramLabel("first")
              .completionCandidates(first)
              .build());
    }
    return spec;
  }

  private static List<String> choices(String label) {
    return label.matches("\\w+(\\|\\w+)+") ? List.of(label.split("\\|")) : null;
  }
}
