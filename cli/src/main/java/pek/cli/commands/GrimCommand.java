package pek.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pek.cli.args.Arguments;
import pek.cli.args.SharedOptions;
import pek.cli.args.Syntax;
import pek.cli.args.UsageException;
import pek.cli.io.Output;
import pek.cli.io.Outputs;
import pek.cli.io.Status;
import pek.cli.io.Terminal;
import pek.grim.count.Costs;
import pek.grim.machine.Configuration;
import pek.grim.machine.Statistics;
import pek.grim.machine.Sweep;
import pek.grim.program.Program;
import pek.grim.report.Report;
import pek.grim.report.SweepPage;
import pek.grim.report.SweepReport;
import pek.loader.common.Options;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceFile;

/** {@code pek grim}. */
final class GrimCommand implements Command {
  private static final int DEFAULT_UNITS = 4;

  private static final List<String> FOR_ONE_RUN =
      List.of("--units", "--report", "--stats", "--trace", "--dot");

  private enum SweepFormat {
    TEXT,
    CSV,
    JSON,
    HTML
  }

  @Override
  public void declare(Syntax syntax) {
    syntax
        .operands(
            "[OPTION]... [FILE]... -g GOAL", "FILE", "Prolog with no cut, negation or side effect.")
        .option("GOAL", "The goal.", "-g", "--goal")
        .flag("Changes nothing: GRIM always finds every answer.", "--all")
        .flag("Print no answers and no summary.", "-q", "--quiet")
        .option("N", "Units of each kind (default: " + DEFAULT_UNITS + ").", "--units")
        .option("N", "Matching units.", "--mu")
        .option("N", "Unification processors.", "--up")
        .option("N", "Graph division processors.", "--gdp")
        .option(
            "N",
            "Messages that each network carries at once (default: the largest of those three).",
            "--networks")
        .flag("OR parallelism only: do not divide goals.", "--no-stream")
        .option("FILE", "Change costs, with lines as --show-costs prints them.", "--costs")
        .option("NAME=N,...", "Change these costs.", "--cost")
        .flag("Print the table of costs, and run nothing.", "--show-costs")
        .option("N", "Stop after N steps of the units in all.", "--max-steps")
        .option("SIZE", "The most for nodes and processes, such as 64M (default: 1G).", "--memory")
        .option("NAME", "The sources' encoding, if it is not UTF-8 or UTF-16.", "--encoding")
        .option("FILE", "Write the run's report; - is standard output.", "--report")
        .option("FILE", "Write the run's statistics as JSON.", "--stats")
        .option("FILE", "Write the events as JSON Lines; .gz compresses.", "--trace")
        .option("FILE", "Write the graphs for Graphviz.", "--dot")
        .option(
            "N", "Draw the first N steps (default: " + GrimRun.DRAWN_STEPS + ").", "--dot-steps")
        .flag("Measure the speed-up from 1 to 64 units of each kind not given.", "--sweep")
        .output("the sweep")
        .option(
            "text|csv|json|html", "The sweep as a table (default), data or a chart.", "--format")
        .example("examples/grim/cousin.pl -g 'cousin(X, Y)' --dot cousin.dot")
        .example("examples/grim/queens.pl -g 'queens(6, Q)' --units 16 -q --report -")
        .example("examples/grim/queens.pl -g 'queens(6, Q)' --sweep -o queens.html");
  }

  @Override
  public int execute(Arguments arguments, Terminal terminal, Outputs outputs) {
    Options options = SharedOptions.read(arguments);
    Costs costs = costs(arguments, options, outputs);
    if (arguments.has("--show-costs")) {
      terminal.out().write(costs.text());
      return Status.SUCCESS;
    }
    checkUsage(arguments);
    outputs.protect(arguments.files());
    Configuration machine =
        sized(Configuration.of(1), arguments, count(arguments, "--units", DEFAULT_UNITS))
            .withStreams(!arguments.has("--no-stream"))
            .withCosts(costs)
            .withLimits(options.maxSteps(), options.memoryBytes());
    List<SourceFile> files = new ArrayList<>();
    for (Path path : arguments.files()) {
      files.add(SourceFile.read(path, options.encoding()));
    }
    Diagnostics diagnostics = new Diagnostics();
    Program program = Program.load(files, arguments.text("-g"), diagnostics);
    terminal.warnings(diagnostics.all());
    return arguments.has("--sweep")
        ? sweep(program, machine, arguments, terminal, outputs)
        : new GrimRun(arguments, terminal, outputs).execute(program, machine);
  }

  private static void checkUsage(Arguments arguments) {
    if (!arguments.has("-g")) {
      throw new UsageException("there is nothing to run: give a goal with -g");
    }
    for (String option : FOR_ONE_RUN) {
      if (arguments.has(option) && arguments.has("--sweep")) {
        throw new UsageException(option + " is for one run, and --sweep makes many");
      }
    }
    if ((arguments.has("-o") || arguments.has("--format")) && !arguments.has("--sweep")) {
      throw new UsageException("-o and --format are for --sweep; one run has --report and --stats");
    }
    if (arguments.has("--dot-steps") && !arguments.has("--dot")) {
      throw new UsageException("--dot-steps is for --dot");
    }
  }

  private static Costs costs(Arguments arguments, Options options, Outputs outputs) {
    Costs costs = Costs.STANDARD;
    if (arguments.has("--costs")) {
      Path path = Arguments.path(arguments.text("--costs"));
      outputs.protect(List.of(path));
      costs = costs.with(SourceFile.read(path, options.encoding()));
    }
    return arguments.has("--cost")
        ? costs.with(SourceFile.of("<--cost>", arguments.text("--cost").replace(',', '\n')))
        : costs;
  }

  /** The machine with so many units of each kind that has no option of its own. */
  private static Configuration sized(Configuration machine, Arguments arguments, int units) {
    int mu = count(arguments, "--mu", units);
    int up = count(arguments, "--up", units);
    int gdp = count(arguments, "--gdp", units);
    return machine.withUnits(
        mu, up, gdp, count(arguments, "--networks", Math.max(mu, Math.max(up, gdp))));
  }

  private static int count(Arguments arguments, String option, int otherwise) {
    return (int) arguments.number(option, 1, Configuration.MOST_UNITS, otherwise);
  }

  private static int sweep(
      Program program,
      Configuration machine,
      Arguments arguments,
      Terminal terminal,
      Outputs outputs) {
    SweepFormat format = arguments.format(SweepFormat.values());
    Output output = outputs.claim(arguments.text("-o"));
    Sweep sweep = new Sweep(program);
    terminal.stopWith(sweep::interrupt);
    Statistics last = sweep.measure(units -> sized(machine, arguments, units));
    if (last.stop() == null && machine.streams()) {
      last = sweep.measure(units -> sized(machine.withStreams(false), arguments, units));
    }
    List<Sweep.Curve> curves = sweep.curves();
    if (!curves.isEmpty()) {
      output.write(
          switch (format) {
            case TEXT -> SweepReport.text(curves);
            case CSV -> SweepReport.csv(curves);
            case JSON -> SweepReport.json(curves);
            case HTML -> SweepPage.html(curves);
          });
    }
    if (last.stop() != null) {
      terminal.note(last.stop().diagnostic().render());
      terminal.note("A curve needs complete searches. This one had " + Report.summary(last));
    }
    return GrimRun.status(last);
  }
}
