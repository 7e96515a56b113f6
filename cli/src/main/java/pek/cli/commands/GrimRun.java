package pek.cli.commands;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import pek.cli.args.Arguments;
import pek.cli.io.FailedWrites;
import pek.cli.io.NamedStream;
import pek.cli.io.Output;
import pek.cli.io.Outputs;
import pek.cli.io.Status;
import pek.cli.io.Terminal;
import pek.cli.io.TextOutput;
import pek.grim.machine.Configuration;
import pek.grim.machine.Simulation;
import pek.grim.machine.Statistics;
import pek.grim.machine.Stop;
import pek.grim.program.Program;
import pek.grim.report.Drawing;
import pek.grim.report.Report;
import pek.grim.report.TraceWriter;

/** One run of GRIM, with its answers and the files that record it. */
final class GrimRun {
  static final int DRAWN_STEPS = 12;

  private final Terminal terminal;
  private final Arguments arguments;
  private final Output report;
  private final Output stats;
  private final Output trace;
  private final Output dot;
  private final long drawnSteps;
  private final TextOutput out;
  private final FailedWrites failures = new FailedWrites();

  GrimRun(Arguments arguments, Terminal terminal, Outputs outputs) {
    this.terminal = terminal;
    this.arguments = arguments;
    report = outputs.claimIfGiven(arguments, "--report");
    stats = outputs.claimIfGiven(arguments, "--stats");
    trace = outputs.claimIfGiven(arguments, "--trace");
    dot = outputs.claimIfGiven(arguments, "--dot");
    drawnSteps = arguments.number("--dot-steps", 0, DRAWN_STEPS);
    out = outputs.takeStandardOutput() ? terminal.err() : terminal.out();
  }

  static int status(Statistics run) {
    if (run.stop() != null) {
      return Status.STOPPED;
    }
    return run.solutions() > 0 ? Status.SUCCESS : Status.FAILURE;
  }

  int execute(Program program, Configuration machine) {
    boolean quiet = arguments.has("-q");
    Simulation simulation = new Simulation(program, machine);
    terminal.stopWith(simulation::interrupt);
    Drawing drawing = dot == null ? null : new Drawing(program, drawnSteps);
    if (drawing != null) {
      simulation.observe(drawing);
    }
    Statistics run;
    try (Writer events = trace == null ? null : events(simulation)) {
      if (events != null) {
        simulation.observe(new TraceWriter(events, program, machine));
      }
      run =
          simulation.run(
              solution -> {
                if (!quiet && !failures.attempt(() -> out.line(solution.text()))) {
                  simulation.interrupt();
                }
              });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (status(run) == Status.FAILURE && !quiet) {
      failures.attempt(() -> out.line("false"));
    }
    failures.add(out.tryFlush());
    boolean abandoned =
        !failures.isEmpty() && run.stop() != null && run.stop().reason() == Stop.Reason.INTERRUPTED;
    if (run.stop() != null && !abandoned) {
      terminal.note(run.stop().diagnostic().render());
    }
    deliver(dot, () -> drawing.text());
    deliver(report, () -> Report.text(run));
    deliver(stats, () -> Report.json(run));
    failures.throwIfLost();
    if (!quiet && failures.isEmpty()) {
      terminal.note(Report.summary(run));
    }
    return abandoned ? Status.SUCCESS : status(run);
  }

  private void deliver(Output output, Supplier<String> text) {
    if (output != null) {
      failures.attempt(() -> output.write(text.get()));
    }
  }

  /** Opens the trace. A failure stops the run between two jobs, where its statistics are whole. */
  private Writer events(Simulation simulation) {
    NamedStream file = trace.stream();
    OutputStream guarded =
        new OutputStream() {
          @Override
          public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            if (!failures.attempt(() -> file.write(bytes, offset, length))) {
              simulation.interrupt();
            }
          }

          @Override
          public void close() {
            failures.attempt(file::close);
          }
        };
    return new BufferedWriter(new OutputStreamWriter(guarded, StandardCharsets.UTF_8), 1 << 16);
  }
}
