package pek.cli.commands;

import pek.cli.args.Arguments;
import pek.cli.args.SharedOptions;
import pek.cli.args.Syntax;
import pek.cli.io.NamedStream;
import pek.cli.io.Output;
import pek.cli.io.Outputs;
import pek.cli.io.Terminal;
import pek.traces.Trace;
import pek.traces.TraceFormat;
import pek.traces.report.Report;

/** {@code pek trace}. */
final class TraceCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax
        .operands(RunCommand.SYNOPSIS, "FILE", RunCommand.FILES)
        .output("the trace (compressed if FILE ends in .gz)")
        .option(
            "jsonl|json|vcd",
            "A record on each line (default), one array, or waveforms.",
            "--format")
        .option("N", "The first step to record; steps count from 1.", "--from")
        .option("N", "The last step to record; the run goes on.", "--to")
        .example("examples/sum.uasm")
        .example("examples/reverse.pl -g 'reverse30(R)' --from 100 --to 200 -o part.jsonl.gz");
    SharedOptions.running(syntax);
  }

  @Override
  public int execute(Arguments arguments, Terminal terminal, Outputs outputs) {
    TraceFormat format = arguments.format(TraceFormat.values());
    long from = arguments.number("--from", 1, 1);
    long to = arguments.number("--to", from, Long.MAX_VALUE);
    Output output = outputs.claim(arguments.text("-o"));
    Run run = new Run(arguments, terminal, outputs);
    Trace trace = format.of(run.session(), from, to);
    run.start(trace);
    // The program and the goal are accepted, so the trace may now take an earlier one's name.
    NamedStream stream = output.stream();
    trace.begin(stream, run.goal());
    Report report = run.solve();
    run.deliver(
        () -> {
          try (stream) {
            trace.end(report);
          }
        });
    return run.finish();
  }
}
