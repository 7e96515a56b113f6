package pek.cli;

/** One of the commands in {@link Commands}. */
interface Command {
  /** Declares the operands, the options and the examples. */
  void declare(Syntax syntax);

  /** Does the work and returns the exit status. */
  int execute(Arguments arguments, Terminal terminal, Outputs outputs);
}
