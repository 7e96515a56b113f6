package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** {@code pek grim} as its user sees it. */
class GrimTest extends InDirectory {
  private static final List<Object> COUSIN =
      List.of("grim", Pek.example("grim/cousin.pl"), "-g", "cousin(X, Y)");
  private static final String HOSTILE = "X = '</code><script>\"\\\\N &lt;', Y = f(X, 1, 2.5)";

  @Test
  void answersAndStatusesAreThoseOfTheOtherCommands() {
    Path append = Pek.example("grim/append.pl");
    Pek.run("grim", append, "-g", "append(X, Y, [a])")
        .ends(0, "2 solutions in ")
        .prints("X = [], Y = [a]\nX = [a], Y = []\n");
    Pek.run("grim", append, "-g", "append(_, [b], [a])").ends(1).prints("false\n");
    Pek.run("grim", "-g", "X is 1 // 0").ends(3, "<goal>:1:1: error: uncaught evaluation_error");
    Pek.run("grim", "-g", "true, !").ends(2, "<goal>:1:7: error: GRIM cannot run !/0").prints("");
    assertThat(Pek.run(COUSIN, "-q").ends(0).prints("").err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --up 0               | --up takes a whole number from 1 to 4096
          --gdp 99999999999    | --gdp takes a whole number from 1 to 4096
          --sweep --trace -    | --trace is for one run
          --format html        | are for --sweep
          --dot-steps 3        | is for --dot
          --cost copy=x        | a cost is a whole number
          --stats - --report - | two outputs would go to standard output
          """)
  void badUsageIsRefused(String options, String message) {
    Pek.run(COUSIN, List.of(options.split(" "))).ends(2, message).prints("");
  }

  @Test
  void optionsShapeTheMachine() throws IOException {
    Path costs = file("costs.txt", "copy = 5\nload = 6\n");
    JsonNode stats =
        Pek.run(
                COUSIN,
                "--units",
                2,
                "--up",
                7,
                "--no-stream",
                "--costs",
                costs,
                "--cost",
                "load=8,table=9",
                "--stats",
                "-")
            .ends(0, "X = ken, Y = mari", "2 MU, 7 UP, 2 GDP, networks 7 wide, without streams")
            .json();
    assertThat(Schemas.GRIM_STATS.errors(stats)).isEmpty();
    assertThat(stats.at("/blocks/up/units")).hasSize(7);
    assertThat(stats.at("/stepsByKind/divide").asInt()).isZero();
    assertThat(stats.at("/machine/costs").toString())
        .contains("\"copy\":5", "\"load\":8", "\"table\":9");
    Pek.run(COUSIN, "--costs", costs, "--stats", costs).ends(2, "it is an input");
  }

  @ParameterizedTest
  @ValueSource(ints = {1000, 30})
  void theTraceAddsUpToTheStatistics(int maxSteps) {
    List<JsonNode> records =
        Pek.run(COUSIN, "--max-steps", maxSteps, "--trace", "-")
            .ends(maxSteps == 30 ? 3 : 0)
            .records();
    Map<String, Long> sums = new HashMap<>();
    for (JsonNode record : records) {
      assertThat(Schemas.GRIM_TRACE.errors(record)).as(record.toString()).isEmpty();
      sums.merge(record.get("type").asString(), 1L, Long::sum);
      if (record.has("clocks")) {
        long clocks = record.get("clocks").asLong();
        sums.merge(record.get("block").asString() + record.get("unit"), clocks, Long::sum);
        sums.merge("clocks", record.get("clock").asLong() + clocks, Math::max);
      }
    }
    JsonNode stats = records.get(records.size() - 1).get("stats");
    assertThat(stats.get("outcome").asString()).isEqualTo(maxSteps == 30 ? "stepLimit" : "success");
    assertThat(sums.get("step")).isEqualTo(stats.get("steps").asLong());
    assertThat(sums.get("clocks")).isEqualTo(stats.get("clocks").asLong());
    assertThat(sums.getOrDefault("solution", 0L)).isEqualTo(stats.get("solutions").asLong());
    for (var block : stats.get("blocks").properties()) {
      JsonNode units = block.getValue().get("units");
      for (int unit = 0; unit < units.size(); unit++) {
        assertThat(sums.getOrDefault(block.getKey() + unit, 0L))
            .isEqualTo(units.get(unit).get("busy").asLong());
      }
    }
  }

  @Test
  void anEndlessSearchKeepsItsSolutions() throws IOException {
    Path nat = file("nat.pl", "nat(0). nat(s(X)) :- nat(X).");
    for (List<String> limit : List.of(List.of("--max-steps", "100"), List.of("--memory", "16K"))) {
      Pek run =
          Pek.run("grim", nat, "-g", "nat(X)", limit).ends(3, "the limit set by " + limit.get(0));
      assertThat(run.out()).startsWith("X = 0\nX = s(0)\n");
    }
    Pek.run("grim", nat, "-g", "nat(X)", "--max-steps", 100, "--sweep")
        .ends(3, "needs complete searches")
        .prints("");
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @CsvSource({"--trace, 1000000, interrupted", "--dot, 50, stepLimit", "--report, 50, stepLimit"})
  void anOutputThatFailsLeavesTheOthersWhole(String option, int steps, String outcome)
      throws IOException {
    Path stats = dir.resolve("s.json");
    Pek.run(
            "grim",
            loop(),
            "-g",
            "loop",
            "--max-steps",
            steps,
            option,
            "/dev/full",
            "--stats",
            stats)
        .ends(3, "cannot write /dev/full");
    JsonNode written = Pek.JSON.readTree(Files.readString(stats));
    assertThat(written.get("goal").asString()).isEqualTo("loop");
    assertThat(written.get("outcome").asString()).isEqualTo(outcome);
  }

  @Test
  void aSweepHoldsTheGivenUnitsFixed() {
    JsonNode sweep = Pek.run(COUSIN, "--sweep", "--gdp", 2, "--format", "json").ends(0).json();
    assertThat(Schemas.GRIM_SWEEP.errors(sweep)).isEmpty();
    assertThat(sweep.get("runs")).hasSize(14);
    assertThat(sweep.at("/runs/6/stats"))
        .isEqualTo(Pek.run(COUSIN, "--units", 64, "--gdp", 2, "--stats", "-").json());
    assertThat(Pek.run(COUSIN, "--sweep", "--no-stream", "--format", "csv").out().lines())
        .hasSize(8)
        .allMatch(line -> line.split(",").length == 17)
        .allMatch(line -> line.matches("(format,version|pek-grim-sweep,1),.*"));
  }

  @Test
  void theChartShowsTheGoalAsText() throws IOException {
    Path page = dir.resolve("sweep.html");
    Pek.run("grim", "-g", HOSTILE, "--sweep", "-o", page).ends(0).prints("");
    assertThat(Files.readString(page))
        .contains("<svg", "&lt;script&gt;", "&amp;lt;")
        .doesNotContain("<script", "NaN");
  }

  @Test
  void graphvizDrawsTheGraphsWithTheirText() throws IOException, InterruptedException {
    Path graphs = dir.resolve("graphs.dot");
    Pek.run(
            "grim",
            Pek.example("grim/cousin.pl"),
            "-g",
            HOSTILE + ", cousin(_, _)",
            "--dot",
            graphs)
        .ends(0);
    assertThat(Tools.run("dot", "-Tsvg", graphs))
        .contains("&lt;script&gt;&quot;\\\\N &amp;lt;", ">link<", "G1 of 4")
        .doesNotContain("Warning");
  }

  @Test
  void theManualHasTodaysCostsAndFigures() throws IOException {
    List<Object> queens = List.of("grim", Pek.example("grim/queens.pl"), "-g", "queens(6, Q)");
    assertThat(Files.readString(Pek.ROOT.resolve("docs/grim.md")))
        .contains(Pek.run("grim", "--show-costs").ends(0).out())
        .contains(Pek.run(queens, "--sweep").ends(0).out());
    assertThat(Pek.run(queens, "--units", 16, "-q", "--report", "-").ends(0).out())
        .contains("Utilization", "Peak queue", "Network traffic", "Nodes made", "Nodes freed")
        .containsPattern("Nodes left +0\n");
  }

  @Test
  void anAnswerOfExponentialSizeIsCutShort() throws IOException {
    Path source = file("d.pl", "d(0, a).\nd(N, f(T, T)) :- N > 0, M is N - 1, d(M, T).\n");
    Pek.run("grim", source, "-g", "d(60, T)").ends(0).prints("T = f(...)\n");
    Pek.run("grim", source, "-g", "d(2, T)").ends(0).prints("T = f(f(a,a),f(a,a))\n");
  }
}
