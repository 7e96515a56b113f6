package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pek.emulator.cam.CamUnit;
import pek.emulator.cam.TermGraph;
import pek.loader.cam.GraphLayout;
import pek.loader.cam.Unifier;
import pek.terms.Operators;
import pek.terms.Term;
import pek.terms.TermReader;
import pek.terms.TermWriter;

/** The CAM unit by itself, with the host's layout and readback. */
class CamAloneTest {
  private record Unified(GraphLayout layout, CamUnit unit, boolean unifiable) {
    static Unified of(String first, String second) {
      GraphLayout layout = new GraphLayout(read(first), read(second));
      CamUnit unit = new CamUnit(layout.graph(), layout.roots());
      return new Unified(layout, unit, unit.finish());
    }

    String answer() {
      StringJoiner text = new StringJoiner(", ").setEmptyValue(Boolean.toString(unifiable));
      if (unifiable) {
        TermWriter writer = TermWriter.writeq(Operators.standard());
        Unifier.bindings(layout, unit)
            .forEach((name, value) -> text.add(name + " = " + writer.text(value)));
      }
      return text.toString();
    }
  }

  private static Term read(String text) {
    return TermReader.parse("<test>", text, Operators.standard()).term();
  }

  @Test
  void example1HasTheLayoutOfFigure4AndEndsInItsPartition() {
    Unified example = Unified.of("f(X1, X2, a, X1)", "f(a, g(Y1), Y2, Y2)");
    TermGraph graph = example.layout.graph();
    List<String> words = new ArrayList<>();
    for (int at = 1; at <= graph.size(); at++) {
      Object information = graph.isNode(at) ? example.layout.label(at) : graph.information(at);
      words.add(graph.type(at).bits() + " " + information);
    }
    assertThat(String.join(", ", words))
        .isEqualTo(
            "10011 f, 11000 4, 10000 X1, 10000 X2, 10010 a, 10100 3, 10011 f, 11000 4, 10010 a,"
                + " 10100 13, 10000 Y2, 10100 11, 10011 g, 11000 1, 10000 Y1");
    assertThat(IntStream.rangeClosed(1, 15).map(example.unit::word))
        .containsExactly(1, 0, 9, 13, 9, 0, 1, 0, 9, 0, 9, 0, 13, 0, 0);
    assertThat(example.answer()).isEqualTo("X1 = a, X2 = g(Y1), Y2 = a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          X              | X                 | 4  | true
          X              | Y                 | 5  | Y = X
          a              | a                 | 5  | true
          1              | 1.0               | 4  | false
          f(a)           | f(a, b)           | 4  | false
          f              | f(a)              | 4  | false
          f(X, X)        | f(a, b)           | 17 | false
          f(X, X)        | f(Y, Z)           | 17 | Y = X, Z = X
          f(X, Z)        | f(Y, X)           | 20 | X = Z, Y = Z
          f(X, Z, X)     | f(Y, W, W)        | 24 | Z = X, Y = X, W = X
          f(_, _)        | f(X, Y)           | 18 | true
          f(X, X)        | f(g(_), g(h(_)))  | 25 | X = g(h(_))
          X              | f(X)              | 5  | X = f(X)
          f(X, Y, X)     | f(g(X), g(Y), Y)  | 31 | X = g(X), Y = X
          """)
  void eachCaseTakesItsClocks(String first, String second, long clocks, String answer) {
    Unified unified = Unified.of(first, second);
    assertThat(unified.answer()).isEqualTo(answer);
    assertThat(unified.unit.clocks()).isEqualTo(clocks);
  }

  /** The unifier must make the terms identical, and follow from unifying them. */
  @Test
  void randomPairsAgreeWithTheMicrocode() {
    StringWriter out = new StringWriter();
    Session session = new Session(Runs.prolog("", Runs.OPTIONS), Runs.OPTIONS, out);
    List<Boolean> verdicts = new ArrayList<>();
    for (int seed = 0; seed < Integer.getInteger("pek.cam.pairs", 40); seed++) {
      TermPairs pair = new TermPairs(seed, false);
      Unified unified = Unified.of(pair.first, pair.second);
      String mgu = unified.answer();
      String check =
          unified.unifiable
              ? "\\+ \\+ (" + mgu + ", A == B), A = B, " + mgu.replace(" = ", " == ")
              : "A \\= B";
      String goal = "A = " + pair.first + ", B = " + pair.second + ", " + check;
      assertThat(Runs.run(session, goal, out).answers()).as(goal).hasSize(1);
      verdicts.add(unified.unifiable);
    }
    assertThat(verdicts).contains(true, false);
  }

  @Test
  void theUnifierStaysLinearWhereManyVariablesNameOneDeepTerm() {
    int n = 20_000;
    StringJoiner variables = new StringJoiner(",", "f(", ",X0)");
    StringJoiner chain =
        new StringJoiner(",", "f(", "," + "g(".repeat(n) + "a" + ")".repeat(n + 1));
    for (int i = 0; i < n; i++) {
      variables.add("X" + i);
      chain.add("g(X" + (i + 1) + ")");
    }
    assertThat(Unified.of(variables.toString(), chain.toString()).answer())
        .endsWith("X20000 = a")
        .hasSizeLessThan(20 * n);
  }
}
