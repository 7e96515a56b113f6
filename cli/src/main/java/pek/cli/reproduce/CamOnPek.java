package pek.cli.reproduce;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pek.cli.io.Bundled;
import pek.emulator.cam.CamCoprocessor;
import pek.loader.common.Options;
import pek.terms.source.SourceFile;
import pek.traces.report.Statistics;
import pek.traces.text.Figures;
import pek.traces.text.TextTable;

/** What the CAM unit does for PEK: the paper's Figure 7, and the size from which it pays. */
public final class CamOnPek {
  private static final int[] FIGURE_7_SIZES = {5, 10, 15, 20};

  private static final int[] SIZES = {2, 4, 8, 16, 32, 33, 64, 1024};

  /** The predicates of {@code shapes.pl}. */
  private static final List<String> SHAPES =
      List.of("shared", "tree", "list", "variables", "literal", "literal_variables");

  private final Options plain;
  private final Options withCam;

  CamOnPek(Options options) {
    plain = options;
    withCam = options.withCamWords(CamCoprocessor.DEFAULT_WORDS);
  }

  String tables() {
    return figure7() + "\n" + breakEven();
  }

  /** The clauses of Figure 7. Its goal is {@code p1(g(X1, X1))}. */
  public static String figure7(int n) {
    StringBuilder text = new StringBuilder();
    for (int i = 1; i <= n - 2; i++) {
      text.append("p%s(X) :- p%s(g(X, X)).\n".formatted(i, i + 1));
    }
    text.append("p%s(X) :- p%s(g(Y, Y), X).\n".formatted(n - 1, n));
    for (int i = n; i <= 2 * n - 3; i++) {
      text.append("p%s(Y, X) :- p%s(g(Y, Y), X).\n".formatted(i, i + 1));
    }
    text.append("p%s(Y, X) :- p%s(Y, X).\n".formatted(2 * n - 2, 2 * n - 1));
    return text.append("p%s(X, X).\n".formatted(2 * n - 1)).toString();
  }

  private TextTable figure7() {
    TextTable table = new TextTable("<>>>>>");
    table.row("Figure 7 on PEK", "steps", "time", "with --cam", "time", "faster");
    for (int n : FIGURE_7_SIZES) {
      Trial trial = Trial.of(plain, SourceFile.of("figure7.pl", figure7(n)));
      Statistics before = trial.measure("p1(g(X1, X1))");
      Statistics after = trial.on(withCam).measure("p1(g(X1, X1))");
      table.row(
          "  n = " + n,
          Figures.grouped(before.steps()),
          Figures.time(before.timeNs()),
          Figures.grouped(after.steps()),
          Figures.time(after.timeNs()),
          Figures.decimal((double) before.timeNs() / after.timeNs(), 1));
    }
    return table;
  }

  private String breakEven() {
    StringBuilder facts = new StringBuilder();
    for (int size : SIZES) {
      String numbers = "[" + CamPaper.series("#", 1, size) + "]";
      String holes = "[" + CamPaper.series("_", 1, size) + "]";
      facts.append("literal(%s, %s, %s).\n".formatted(size, numbers, numbers));
      facts.append("literal_variables(%s, %s, %s).\n".formatted(size, holes, numbers));
    }
    SourceFile shapes = Bundled.file("shapes.pl");
    SourceFile literals = SourceFile.of("literals.pl", facts.toString());
    SourceFile eager =
        SourceFile.of("<eager>.uasm", ".const CAM_BUDGET = 1\n.include \"cam.uasm\"");
    Trial usual = Trial.of(plain, shapes, literals);
    Map<String, Double> plainNs = unificationNs(usual);
    TextTable table = new TextTable("<" + ">".repeat(SIZES.length));
    Map<String, Double> eagerNs = unificationNs(Trial.of(withCam, shapes, literals, eager));
    ratios(table, "Budget 1", eagerNs, plainNs);
    ratios(table, "The usual budget", unificationNs(usual.on(withCam)), plainNs);
    return "Break-even: a unification's time with --cam, if it is 1 without, by compound terms\n"
        + table;
  }

  private static void ratios(
      TextTable table, String title, Map<String, Double> with, Map<String, Double> without) {
    List<String> heading = new ArrayList<>(List.of("  " + title));
    for (int size : SIZES) {
      heading.add(Figures.grouped(size));
    }
    table.row(heading.toArray(new String[0]));
    for (String shape : SHAPES) {
      List<String> row = new ArrayList<>(List.of("    " + shape.replace('_', ' ')));
      for (int size : SIZES) {
        String terms = terms(shape, size);
        row.add(Figures.decimal(with.get(terms) / without.get(terms), 2));
      }
      table.row(row.toArray(new String[0]));
    }
  }

  private static String terms(String shape, int size) {
    return shape + "(" + size + ", _A, _B)";
  }

  /** By the goal that makes the terms: what unifying them adds to its time. */
  private static Map<String, Double> unificationNs(Trial trial) {
    Map<String, Double> times = new HashMap<>();
    for (String shape : SHAPES) {
      for (int size : SIZES) {
        String terms = terms(shape, size);
        double whole = trial.measure(terms + ", unify(_A, _B)").timeNs();
        times.put(terms, whole - trial.measure(terms + ", ignore_both(_A, _B)").timeNs());
      }
    }
    return times;
  }
}
