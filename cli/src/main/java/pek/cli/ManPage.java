package pek.cli;

import java.util.List;
import java.util.Locale;
import pek.cli.args.Syntax;
import pek.cli.commands.Commands;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A command's definition as a page for {@code man}. */
final class ManPage {
  private final StringBuilder out = new StringBuilder();

  private ManPage() {}

  /** The page's name: {@code pek-run} for {@code pek run}. */
  static String name(Syntax syntax) {
    return syntax.spec().name().replace(' ', '-');
  }

  static String of(Syntax command) {
    ManPage page = new ManPage();
    page.head(command, command.summary());
    page.line(".SH OPTIONS");
    page.arguments(command);
    page.examples(List.of(command));
    page.line(".SH SEE ALSO\n.BR pek (1)");
    return page.out.toString();
  }

  /** The page of {@code pek} itself, which is also the top level's. */
  static String overview(Syntax top, List<Syntax> commands) {
    ManPage page = new ManPage();
    page.head(top, Commands.PURPOSE);
    page.line(".br\n.B pek\n" + escaped("COMMAND [OPTION]... [FILE]..."));
    page.line(".SH COMMANDS");
    for (Syntax command : commands) {
      String see = ": see " + name(command) + "(1).";
      page.item(command.spec().name(), "", command.summary() + see);
    }
    page.line(".SH OPTIONS\nWithout a command: " + escaped(top.summary()) + ".");
    page.arguments(top);
    page.item("-V, --version", "", "Show the version.");
    page.line(".SH EXIT STATUS\n" + escaped(Commands.STATUSES) + ".");
    page.line(".SH ENVIRONMENT");
    page.item("JAVA_HOME", "", "The Java to use, 17 or later; otherwise the one on the PATH.");
    page.item("JAVA_OPTS", "", "More options for Java.");
    page.item("XDG_CACHE_HOME", "", "Holds pek/, which may be deleted at any time.");
    page.examples(List.of(top, commands.get(0)));
    page.line(".SH SEE ALSO\nThe manual is in the package's docs directory.");
    return page.out.toString();
  }

  private void head(Syntax syntax, String summary) {
    String title = escaped(name(syntax).toUpperCase(Locale.ROOT));
    line(".TH " + title + " 1 \"\" \"pek " + Commands.version() + "\"\n.nh\n.ad l");
    line(".SH NAME\n" + escaped(name(syntax)) + " \\- " + escaped(summary));
    line(".SH SYNOPSIS\n.B " + syntax.spec().name() + "\n" + escaped(syntax.synopsis()));
  }

  private void arguments(Syntax syntax) {
    for (PositionalParamSpec operand : syntax.spec().positionalParameters()) {
      item("", operand.paramLabel(), String.join(" ", operand.description()));
    }
    for (OptionSpec option : syntax.spec().options()) {
      String value = option.arity().max() == 0 ? "" : " " + option.paramLabel();
      item(String.join(", ", option.names()), value, String.join(" ", option.description()));
    }
  }

  private void examples(List<Syntax> commands) {
    line(".SH EXAMPLES\nIn the package's directory:\n.PP\n.nf");
    for (Syntax command : commands) {
      for (String example : command.examples()) {
        line(escaped(example));
      }
    }
    line(".fi");
  }

  private void item(String bold, String italic, String text) {
    line(".TP\n\\fB" + escaped(bold) + "\\fI" + escaped(italic) + "\\fR\n" + escaped(text));
  }

  private void line(String text) {
    out.append(text).append('\n');
  }

  /** Keeps hyphens and quotes as a shell needs them, and a leading full stop from being a macro. */
  private static String escaped(String text) {
    return (text.startsWith(".") ? "\\&" : "")
        + text.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq").replace("`", "\\(ga");
  }
}
