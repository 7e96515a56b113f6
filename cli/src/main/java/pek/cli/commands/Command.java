package pek.cli.commands;

import pek.cli.args.Arguments;
import pek.cli.args.Syntax;
import pek.cli.io.Outputs;
import pek.cli.io.Terminal;

/** One of the commands in {@link Commands}. */
interface Command {
  /** Declares the operands, the options and the examples. */
  void declare(Syntax syntax);

  /** Does the work and returns the exit status. */
  int execute(Arguments arguments, Terminal terminal, Outputs outputs);
}
