package pek.cli.reproduce;

import java.util.List;
import pek.cli.io.Bundled;
import pek.compiler.ir.Passes;
import pek.loader.common.Options;
import pek.traces.report.Statistics;
import pek.traces.text.Figures;
import pek.traces.text.TextTable;

/** Table 1 of the paper on shallow backtracking. Its three methods are -O0, -O1 and -O2. */
public final class IppPaper {
  /** A row: the published speeds of methods 1 and 3, where method 2 is 1. */
  private record Experiment(String name, String file, String goal, double first, double third) {}

  private static final List<Experiment> EXPERIMENTS =
      List.of(
          new Experiment("append", "append.pl", "app(" + PekPaper.list() + ", [], _)", 1, 1),
          new Experiment("quick-sort", "qsort.pl", "qsort50(_)", 0.84, 2.0),
          new Experiment("8 queens, first", "queens.pl", "queens(8, _)", 0.36, 1),
          new Experiment("8 queens, all", "queens.pl", "queens(8, _), fail ; true", 0.37, 1));

  private IppPaper() {}

  /** Runs the experiments. */
  public static String tables(Options options) {
    TextTable table = new TextTable("<>>>>");
    table.row("Table 1: speed, method 2 = 1", "published", "measured", "steps", "time in ms");
    for (Experiment experiment : EXPERIMENTS) {
      table.row("  " + experiment.name, "", "", "", "");
      double[] published = {experiment.first, 1, experiment.third};
      double unit = run(experiment, options, 1).timeNs();
      for (int level = 0; level <= Passes.HIGHEST_LEVEL; level++) {
        Statistics counts = run(experiment, options, level);
        boolean theirs = level < published.length;
        table.row(
            "    -O" + level + (theirs ? ", method " + (level + 1) : ""),
            theirs ? Figures.decimal(published[level], 2) : "",
            Figures.decimal(unit / counts.timeNs(), 2),
            Long.toString(counts.steps()),
            Figures.decimal(counts.timeNs() / 1e6, 3));
      }
    }
    return """
        Abe, Kiriyama and Kurosawa: Shallow Backtracking Optimization for Prolog Programs

        """
        + table
        + """

        The published figures are from IPP, a machine that copies structures, and from other texts
        of these programs. docs/optimisation.md explains the differences.
        """;
  }

  private static Statistics run(Experiment experiment, Options options, int level) {
    return Trial.of(
            options.withPasses(Passes.level(level)), Bundled.file("examples/" + experiment.file))
        .measure(experiment.goal);
  }
}
