package pek.cli.commands;

import pek.cli.args.Arguments;
import pek.cli.args.SharedOptions;
import pek.cli.args.Syntax;
import pek.cli.io.Outputs;
import pek.cli.io.Terminal;

/** {@code pek run}. */
final class RunCommand implements Command {
  static final String SYNOPSIS = "[OPTION]... [FILE]... [-g GOAL]";

  /** What the operands of every command that runs the machine may be. */
  static final String FILES =
      "Prolog (.pl), PEK code (.pek), microassembly (.uasm) or one image (.img).";

  @Override
  public void declare(Syntax syntax) {
    syntax
        .operands(SYNOPSIS, "FILE", FILES)
        .example("examples/append.pl -g 'app([1,2], [3], X)'")
        .example("examples/queens.pl -g 'queens(6, Q)' --all --model 1984")
        .example("examples/sum.uasm");
    SharedOptions.running(syntax);
  }

  @Override
  public int execute(Arguments arguments, Terminal terminal, Outputs outputs) {
    Run run = new Run(arguments, terminal, outputs);
    run.start(null);
    run.complete();
    return run.finish();
  }
}
