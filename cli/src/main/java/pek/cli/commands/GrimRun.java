package pek.cli.commands;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import pek.cli.args.Arguments;
import pek.cli.io.NamedStream;
import pek.cli.io.Output;
import pek.cli.io.Outputs;
import pek.cli.io.Status;
import pek.cli.io.Terminal;
import pek.cli.io.TextOutput;
import pek.cli.io.WriteException;
import pek.grim.Configuration;
import pek.grim.Program;
import pek.grim.Report;
import pek.grim.Simulation;
import pek.grim.Statistics;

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

  /** What kept the answers from their reader. It is thrown once the other results are safe. */
  private WriteException failedWrite;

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
    Statistics run;
    ByteArrayOutputStream drawing = new ByteArrayOutputStream();
    try (Writer events = trace == null ? null : text(trace.stream(), "--trace");
        Writer graphs = dot == null ? null : text(new NamedStream("", drawing, true), "--dot")) {
      if (events != null) {
        simulation.trace(events);
      }
      if (graphs != null) {
        simulation.draw(graphs, drawnSteps);
      }
      run =
          simulation.run(
              solution -> {
                if (!quiet && !answer(solution.text())) {
                  simulation.interrupt();
                }
              });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (status(run) == Status.FAILURE && !quiet) {
      answer("false");
    }
    if (run.stop() != null && failedWrite == null) {
      terminal.note(run.stop().diagnostic().render());
    }
    if (dot != null) {
      dot.write(drawing.toByteArray());
    }
    if (report != null) {
      report.write(Report.text(run));
    }
    if (stats != null) {
      stats.write(Report.json(run));
    }
    if (failedWrite != null) {
      throw failedWrite;
    }
    if (!quiet) {
      terminal.note(Report.summary(run));
    }
    return status(run);
  }

  /** Prints an answer, and tells whether that worked. */
  private boolean answer(String text) {
    try {
      out.line(text);
    } catch (WriteException e) {
      failedWrite = e;
    }
    return failedWrite == null;
  }

  private Writer text(NamedStream plain, String option) {
    NamedStream stream =
        Arguments.isCompressed(arguments.text(option)) ? plain.compressed() : plain;
    return new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
  }
}
