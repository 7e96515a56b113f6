package pek.cli.commands;

import pek.cli.args.Arguments;
import pek.cli.args.SharedOptions;
import pek.cli.args.Syntax;
import pek.cli.io.Outputs;
import pek.cli.io.Status;
import pek.cli.io.Terminal;

/** {@code pek compile}. */
final class CompileCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax
        .operands("[OPTION]... FILE.pl...", "FILE.pl", "The files of one Prolog program.")
        .output("the PEK code")
        .example("examples/append.pl -o append.pek");
    SharedOptions.compiling(syntax);
  }

  @Override
  public int execute(Arguments arguments, Terminal terminal, Outputs outputs) {
    Sources sources =
        new Sources(arguments.someFiles(), SharedOptions.read(arguments), terminal, outputs);
    outputs.claim(arguments.text("-o")).write(sources.compile().text());
    return Status.SUCCESS;
  }
}
