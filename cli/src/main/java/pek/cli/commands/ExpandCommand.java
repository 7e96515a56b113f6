package pek.cli.commands;

import java.util.List;
import pek.cli.args.Arguments;
import pek.cli.args.SharedOptions;
import pek.cli.args.Syntax;
import pek.cli.io.Outputs;
import pek.cli.io.Status;
import pek.cli.io.Terminal;

/** {@code pek expand}. */
final class ExpandCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax
        .operands("[OPTION]... FILE.pek", "FILE.pek", "PEK code, or Prolog to compile first.")
        .output("the microassembly")
        .example("examples/figure4.pek -o figure4.uasm");
    SharedOptions.compiling(syntax);
  }

  @Override
  public int execute(Arguments arguments, Terminal terminal, Outputs outputs) {
    Sources sources =
        new Sources(List.of(arguments.oneFile()), SharedOptions.read(arguments), terminal, outputs);
    outputs.claim(arguments.text("-o")).write(sources.pekCode().expand());
    return Status.SUCCESS;
  }
}
