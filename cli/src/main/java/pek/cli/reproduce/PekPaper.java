package pek.cli.reproduce;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pek.loader.common.Options;
import pek.microcode.Unit;
import pek.traces.report.Parallelism;
import pek.traces.report.Statistics;
import pek.traces.text.Figures;
import pek.traces.text.TextTable;

/** The experiments in section 6 of the PEK paper. Its figures are only printed beside ours. */
public final class PekPaper {
  /** A row of Table 1. */
  private record Result(int words, int inferences, int steps, double ms, double klips) {}

  /** A column of Table 4: steps, and percentages of them. */
  private record Shares(int steps, double two, double three, double four, double total) {}

  private static final Result APPEND = new Result(57, 31, 462, 0.071, 434.4);
  private static final Result REVERSE = new Result(111, 496, 8955, 1.39, 353.4);

  /** A row of Table 2. */
  private record Interpreted(double ms, double ratio) {}

  private static final Interpreted APPEND_INTERPRETED = new Interpreted(0.44, 6.2);
  private static final Interpreted REVERSE_INTERPRETED = new Interpreted(7.39, 5.3);

  /** From Kaneda and others, Sequential Prolog Machine PEK. */
  private static final int INTERPRETER_STEPS = 89;

  /** Table 3, in the order of {@link Unit}. */
  private static final double[] MODULES = {
    15.6, 2.4, 37.7, 10.4, 21.1, 79.5, 17.6, 61.8, 26.0, 20.8
  };

  private static final Shares ALL = new Shares(8955, 18.0, 26.0, 0.3, 44.3);
  private static final Shares UNIFICATION = new Shares(4340, 24.2, 52.2, 0.6, 77.1);
  private static final Shares OTHER = new Shares(4615, 12.1, 1.3, 0.0, 13.4);

  final Benchmark append;
  final Benchmark reverse;
  final Benchmark appendInterpreted;
  final Benchmark reverseInterpreted;
  private final TextTable table = new TextTable("<>>>");

  /** Runs the experiments. */
  public PekPaper(Options options) {
    append = append(options.withInterpret(false));
    reverse = reverse(options.withInterpret(false));
    appendInterpreted = append(options.withInterpret(true));
    reverseInterpreted = reverse(options.withInterpret(true));
    heading("Table 1: benchmarks");
    result("append 30", APPEND, append);
    result("reverse 30", REVERSE, reverse);
    heading("Table 2: the interpreter");
    interpreted("append 30", APPEND_INTERPRETED, appendInterpreted, append);
    Statistics loop = appendInterpreted.window();
    amount("steps an inference", INTERPRETER_STEPS, (double) loop.steps() / loop.inferences(), 1);
    interpreted("reverse 30", REVERSE_INTERPRETED, reverseInterpreted, reverse);
    heading("Table 3: modules in reverse 30");
    Statistics window = reverse.window();
    for (int i = 0; i < MODULES.length; i++) {
      Unit unit = Unit.values()[i];
      share("  " + unit.label(), MODULES[i], window.percent(unit));
    }
    heading("Table 4: parallelism in reverse 30");
    shares("all", ALL, window.all());
    shares("unification", UNIFICATION, window.unification());
    shares("other", OTHER, window.other());
  }

  private static Benchmark append(Options options) {
    return Benchmark.measure(
        "examples/append.pl", Set.of("app/3"), "app(" + list() + ", [], X)", options);
  }

  private static Benchmark reverse(Options options) {
    return Benchmark.measure(
        "examples/reverse.pl",
        Set.of("append/3", "reverse/2"),
        "reverse(" + list() + ", R)",
        options);
  }

  static String list() {
    return IntStream.rangeClosed(1, 30)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(",", "[", "]"));
  }

  public String tables() {
    return """
        Wada, Miyamoto, Kaneda and Maekawa:
        Intermediate Code and Its Execution Method for Prolog Machine PEK
        """
        + table
        + """

        Measured from the step that calls the predicate to the step that returns from it.
        Shares differ in percentage points. docs/reproduction.md explains the differences.
        """;
  }

  private void heading(String title) {
    table.row().row(title, "published", "measured", "difference");
  }

  private void result(String name, Result published, Benchmark measured) {
    Statistics window = measured.window();
    table.row("  " + name);
    amount("words", published.words(), measured.words(), 0);
    table.row("    jump-table words", "", Integer.toString(measured.tableWords()));
    amount("inferences", published.inferences(), window.inferences(), 0);
    amount("steps", published.steps(), window.steps(), 0);
    amount("time in ms", published.ms(), window.timeNs() / 1e6, published.ms() < 1 ? 3 : 2);
    amount("KLIPS", published.klips(), window.klips(), 1);
  }

  private void interpreted(
      String name, Interpreted published, Benchmark measured, Benchmark compiled) {
    long ns = measured.window().timeNs();
    table.row("  " + name);
    amount("time in ms", published.ms(), ns / 1e6, 2);
    amount("ratio to compiled", published.ratio(), (double) ns / compiled.window().timeNs(), 1);
  }

  private void shares(String name, Shares published, Parallelism measured) {
    long steps = measured.steps();
    long parallel = measured.two() + measured.three() + measured.four();
    table.row("  " + name);
    amount("steps", published.steps(), steps, 0);
    share("    two", published.two(), Figures.percent(measured.two(), steps));
    share("    three", published.three(), Figures.percent(measured.three(), steps));
    share("    four", published.four(), Figures.percent(measured.four(), steps));
    share("    two or more", published.total(), Figures.percent(parallel, steps));
  }

  /** A time gets one more place than the paper gives it, so that the difference can be seen. */
  private void amount(String name, double published, double measured, int places) {
    table.row(
        "    " + name,
        Figures.decimal(published, places),
        Figures.decimal(measured, places > 1 ? places + 1 : places),
        signed(100 * (measured - published) / published) + "%");
  }

  private void share(String name, double published, double measured) {
    table.row(
        name,
        Figures.decimal(published, 1) + "%",
        Figures.decimal(measured, 1) + "%",
        signed(measured - published) + " ");
  }

  private static String signed(double difference) {
    String text = Figures.decimal(difference, 1);
    return difference > 0 && !text.equals("0.0") ? "+" + text : text;
  }
}
