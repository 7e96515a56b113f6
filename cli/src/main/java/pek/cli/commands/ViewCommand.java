package pek.cli.commands;

import pek.cli.args.Arguments;
import pek.cli.args.SharedOptions;
import pek.cli.args.Syntax;
import pek.cli.args.UsageException;
import pek.cli.io.Output;
import pek.cli.io.Outputs;
import pek.cli.io.Status;
import pek.cli.io.Terminal;
import pek.traces.report.Report;
import pek.traces.text.Figures;
import pek.traces.viewer.Recording;

/** {@code pek view}. */
final class ViewCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax
        .operands(RunCommand.SYNOPSIS + " -o F.html", "FILE", RunCommand.FILES)
        .output("the page")
        .option("N", "The first step to show; steps count from 1.", "--from")
        .option("N", "The last step to show; the run goes on.", "--to")
        .example("examples/append.pl -g 'app([1,2], [3], X)' -o append.html")
        .example("examples/queens.pl -g 'queens(8, Q)' --from 50000 --to 60000 -o part.html");
    SharedOptions.running(syntax);
  }

  @Override
  public int execute(Arguments arguments, Terminal terminal, Outputs outputs) {
    long from = arguments.number("--from", 1, 1);
    long to = arguments.number("--to", from, Long.MAX_VALUE);
    String limit = "a page holds " + Figures.count(Recording.MOST_STEPS, "step");
    if (arguments.has("--to") && to - from >= Recording.MOST_STEPS) {
      throw new UsageException(limit + ", and this window has " + Figures.grouped(to - from + 1));
    }
    Output output = outputs.claim(arguments.text("-o"));
    Run run = new Run(arguments, terminal, outputs);
    Recording recording = new Recording(run.session(), from, to);
    run.start(recording);
    run.onAnswer(recording::answer);
    Report report = run.solve();
    long steps = report.statistics().steps();
    String length = "no page was written: the run has " + Figures.count(steps, "step");
    String refusal = null;
    if (steps < from) {
      refusal = length + (steps == 0 ? "" : ", so it ends before step " + Figures.grouped(from));
    } else if (recording.lastRecorded() < Math.min(to, steps)) {
      refusal =
          (length + ", and they are too many for a page; choose a window, such as")
              + (" --from " + from + " --to " + Math.max(from, recording.lastRecorded()));
    }
    if (refusal == null) {
      String title = String.join(" ", arguments.operands());
      run.deliver(() -> output.write(recording.page(title, report)));
      return run.finish();
    }
    run.finish();
    terminal.error(refusal);
    return Status.STOPPED;
  }
}
