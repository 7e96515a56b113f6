package pek.cli.commands;

import java.util.List;
import pek.cli.args.Arguments;
import pek.cli.args.SharedOptions;
import pek.cli.args.Syntax;
import pek.cli.io.Output;
import pek.cli.io.Outputs;
import pek.cli.io.Status;
import pek.cli.io.Terminal;
import pek.cli.reproduce.CamPaper;
import pek.cli.reproduce.IppPaper;
import pek.cli.reproduce.PekPaper;
import pek.loader.common.Options;

/** {@code pek reproduce}. */
final class ReproduceCommand implements Command {
  /** The papers whose experiments can be run. */
  private enum Paper {
    PEK,
    CAM,
    IPP;

    String reproduce(Options options) {
      return switch (this) {
        case PEK -> new PekPaper(options).tables();
        case CAM -> CamPaper.tables(options);
        case IPP -> IppPaper.tables(options);
      };
    }
  }

  @Override
  public void declare(Syntax syntax) {
    syntax
        .operands(
            "[pek|cam|ipp] [OPTION]...",
            "pek|cam|ipp",
            "pek: the PEK paper's Tables 1 to 4. cam: the CAM paper's Table 1, Example 1 and"
                + " Figure 7. ipp: Table 1 of the paper on shallow backtracking. By default, all three.")
        .output("the tables")
        .example("pek");
    SharedOptions.model(syntax);
  }

  @Override
  public int execute(Arguments arguments, Terminal terminal, Outputs outputs) {
    Options options = SharedOptions.read(arguments);
    List<Paper> papers =
        arguments.operands().isEmpty() ? List.of(Paper.values()) : arguments.named(Paper.values());
    Output output = outputs.claim(arguments.text("-o"));
    output.write(
        String.join("\n", papers.stream().map(paper -> paper.reproduce(options)).toList()));
    return Status.SUCCESS;
  }
}
