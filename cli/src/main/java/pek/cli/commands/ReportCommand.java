package pek.cli.commands;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import pek.cli.args.Arguments;
import pek.cli.args.SharedOptions;
import pek.cli.args.Syntax;
import pek.cli.args.UsageException;
import pek.cli.io.Output;
import pek.cli.io.Outputs;
import pek.cli.io.PlacedException;
import pek.cli.io.Status;
import pek.cli.io.Terminal;
import pek.terms.source.SourceException;
import pek.traces.TraceReader;
import pek.traces.json.DamagedJsonException;
import pek.traces.report.Report;
import pek.traces.report.ReportFormat;

/** {@code pek report}. */
final class ReportCommand implements Command {
  private static final String STANDARD_INPUT = "-";

  /** The options that mean something when nothing runs. */
  private static final List<String> FOR_A_TRACE =
      List.of("--output", "--format", "--stats", "--quiet");

  @Override
  public void declare(Syntax syntax) {
    syntax
        .operands(
            RunCommand.SYNOPSIS,
            "FILE",
            RunCommand.FILES
                + " Or one saved trace: .jsonl, .json, either with .gz, or - for standard input.")
        .output("the report")
        .option(
            "text|json|csv|html|folded",
            "Text (default), data, a page with charts, or stacks for flame graphs.",
            "--format")
        .example("examples/reverse.pl -g 'reverse30(R)'")
        .exampleLine("pek trace examples/sum.uasm -o sum.jsonl.gz")
        .example("sum.jsonl.gz --format csv");
    SharedOptions.running(syntax);
  }

  @Override
  public int execute(Arguments arguments, Terminal terminal, Outputs outputs) {
    ReportFormat format = arguments.format(ReportFormat.values());
    Output output = outputs.claim(arguments.text("-o"));
    for (String operand : arguments.operands()) {
      if (isTrace(operand)) {
        output.write(format.render(ofTrace(arguments, terminal, outputs)));
        return Status.SUCCESS;
      }
    }
    Run run = new Run(arguments, terminal, outputs);
    run.start(null);
    Report report = run.solve();
    run.deliver(() -> output.write(format.render(report)));
    return run.finish();
  }

  private static boolean isTrace(String name) {
    return name.equals(STANDARD_INPUT)
        || Arguments.isCompressed(name)
        || List.of("jsonl", "json").contains(Arguments.extension(name));
  }

  private static Report ofTrace(Arguments arguments, Terminal terminal, Outputs outputs) {
    Path path = arguments.oneFile();
    for (String option : arguments.options()) {
      if (!FOR_A_TRACE.contains(option)) {
        throw new UsageException(option + " is for a run, and " + path + " is a saved trace");
      }
    }
    boolean piped = path.toString().equals(STANDARD_INPUT);
    outputs.protect(List.of(piped ? Path.of("/dev/stdin") : path));
    Output stats = outputs.claimIfGiven(arguments, "--stats");
    String name = piped ? "<standard input>" : path.toString();
    Report report;
    try (InputStream file = piped ? null : Files.newInputStream(path)) {
      report = TraceReader.read(piped ? terminal.in() : file);
    } catch (DamagedJsonException e) {
      throw new PlacedException(name + ":" + e.position(), e.getMessage());
    } catch (IOException e) {
      throw SourceException.unreadable(name, e);
    }
    if (report.part() != null) {
      terminal.warning("the report of " + name + " covers " + report.part().describe());
    }
    if (stats != null) {
      stats.write(ReportFormat.JSON.render(report));
    }
    return report;
  }
}
