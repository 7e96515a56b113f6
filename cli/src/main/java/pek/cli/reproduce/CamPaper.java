package pek.cli.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pek.emulator.cam.CamUnit;
import pek.loader.cam.GraphLayout;
import pek.loader.common.Options;
import pek.terms.Operators;
import pek.terms.TermReader;
import pek.traces.text.TextTable;

/** The experiments of the CAM paper on the unit alone. Its figures are only printed beside ours. */
public final class CamPaper {
  private static final int[] SIZES = {5, 10, 20, 25};
  private static final int[] EXAMPLE_2 = {33, 58, 108, 133};
  private static final int[] EXAMPLE_3 = {96, 196, 396, 496};

  /** The classes that the paper's mgu implies, each with its binding node first. */
  private static final String PARTITION = "{f f} {a X1 a Y2} {g X2} {Y1}";

  private CamPaper() {}

  public static String tables(Options options) {
    TextTable clocks = new TextTable("<>>>");
    clocks.row("Table 1: clocks", "published", "measured", "difference");
    clocks(clocks, "Example 2", EXAMPLE_2, CamPaper::example2);
    clocks(clocks, "Example 3", EXAMPLE_3, CamPaper::example3);
    TextTable partition =
        new TextTable("<<")
            .row("  published", PARTITION)
            .row("  measured", partition(layout("f(X1, X2, a, X1)", "f(a, g(Y1), Y2, Y2)")));
    return """
        Ohkubo, Yasuura, Takagi and Yajima:
        A Hardware-Oriented Unification Algorithm Using a Content Addressable Memory

        """
        + clocks
        + "\nExample 1: the final partition, binding nodes first\n"
        + partition
        + "\n"
        + new CamOnPek(options).tables()
        + "\ndocs/cam.md explains the unit and these measurements.\n";
  }

  private static void clocks(
      TextTable table, String name, int[] published, IntFunction<GraphLayout> example) {
    for (int column = 0; column < SIZES.length; column++) {
      long measured = finished(example.apply(SIZES[column])).clocks();
      table.row(
          "  " + name + ", n = " + SIZES[column],
          Integer.toString(published[column]),
          Long.toString(measured),
          Long.toString(measured - published[column]));
    }
  }

  private static GraphLayout example2(int n) {
    return layout("f(" + series("X#", 1, n) + ")", "f(" + series("a#", 1, n) + ")");
  }

  private static GraphLayout example3(int n) {
    return layout(
        "f(" + series("g(X#,X#)", 1, n - 1) + "," + series("Y#", 2, n) + ",Y" + n + ")",
        "f(" + series("X#", 2, n) + "," + series("g(Y#,Y#)", 1, n - 1) + ",X" + n + ")");
  }

  /** The pattern with each number in place of its #, joined by commas. */
  static String series(String pattern, int from, int to) {
    return IntStream.rangeClosed(from, to)
        .mapToObj(i -> pattern.replace("#", Integer.toString(i)))
        .collect(Collectors.joining(","));
  }

  private static GraphLayout layout(String first, String second) {
    return new GraphLayout(
        TermReader.parse("<T1>", first, Operators.standard()).term(),
        TermReader.parse("<T2>", second, Operators.standard()).term());
  }

  private static CamUnit finished(GraphLayout layout) {
    CamUnit unit = new CamUnit(layout.graph(), layout.roots());
    if (!unit.finish()) {
      throw new IllegalStateException("an example of the paper does not unify");
    }
    return unit;
  }

  private static String partition(GraphLayout layout) {
    CamUnit unit = finished(layout);
    Map<Integer, List<String>> classes = new TreeMap<>();
    for (int node = 1; node <= layout.graph().size(); node++) {
      if (layout.graph().isNode(node)) {
        int binding = unit.bindingNode(node);
        List<String> members = classes.computeIfAbsent(binding, key -> new ArrayList<>());
        members.add(binding == node ? 0 : members.size(), layout.label(node).toString());
      }
    }
    return classes.values().stream()
        .map(members -> "{" + String.join(" ", members) + "}")
        .collect(Collectors.joining(" "));
  }
}
