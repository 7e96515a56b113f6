package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Profiles, high-water marks, and {@code pek compare}. */
class ProfileTest extends InDirectory {
  private static final List<Object> QUEENS =
      List.of(Pek.example("queens.pl"), "-g", "queens(4, Q), [A|_] = Q, f(A) == f(A)");

  private static JsonNode stats(Object... args) {
    return Pek.run("report", List.of(args), "--format", "json").json();
  }

  private static long sum(JsonNode rows, String key) {
    return rows.values().stream().mapToLong(row -> row.get(key).asLong()).sum();
  }

  @Test
  void rowsAreSumsOfTheTracesStepsAndAddUpToTheRun() {
    Map<String, Long> times = new HashMap<>();
    for (JsonNode step : new TracedRun(QUEENS).steps()) {
      long cycle = step.get("ns").asLong() - step.get("waitNs").asLong();
      times.merge(step.at("/source/clause/text").asString(""), cycle, Long::sum);
      times.merge(
          step.at("/source/instruction/text").asString("").split("\\(")[0], cycle, Long::sum);
      times.merge("(waits)", step.get("waitNs").asLong(), Long::sum);
    }
    JsonNode stats = stats(QUEENS);
    assertThat(Schemas.STATS.errors(stats)).isEmpty();
    for (String table : List.of("predicates", "instructions")) {
      JsonNode rows = stats.get("profile").get(table);
      assertThat(sum(rows, "steps")).isEqualTo(stats.get("steps").asLong());
      assertThat(sum(rows, "timeNs")).isEqualTo(stats.get("timeNs").asLong());
      assertThat(rows.findValuesAsString("name")).contains("(waits)", "(backtrack)", "(host)");
      for (JsonNode row : rows) {
        String name = row.get("name").asString();
        if (!name.startsWith("(") || name.equals("(waits)")) {
          assertThat(row.get("timeNs").asLong()).as(name).isEqualTo(times.get(name));
        }
      }
    }
    assertThat(sum(stats.at("/profile/microwords"), "timeNs") + stats.get("waitNs").asLong())
        .isEqualTo(stats.get("timeNs").asLong());
    assertThat(Pek.run("report", QUEENS, "--format", "folded").out().lines())
        .anyMatch(line -> line.matches("safe/3;.*queens.pl:\\d+;switch_on_term \\d+"))
        .map(line -> Long.parseLong(line.substring(line.lastIndexOf(' ') + 1)))
        .satisfies(
            ns ->
                assertThat(ns.stream().mapToLong(Long::longValue).sum())
                    .isEqualTo(stats.get("timeNs").asLong()));
  }

  @Test
  void aSavedTraceGivesTheProfileOfARunThatLoadsCode() throws IOException {
    Path more = file("more.pl", "q(1).\nq(2).\n:- q(_).\n");
    String text =
        ":- dynamic(d/1).\n:- assertz(d(1)).\n:- consult('%s').\n:- d(X), q(X), length(_, X).\n";
    Path program = file("p.pl", text.formatted(more));
    String trace = Pek.run("trace", program).ends(0).out();
    for (String format : List.of("json", "html", "folded")) {
      Pek.piped(trace, "report", "-", "--format", format)
          .prints(Pek.run("report", program, "--format", format).out());
    }
  }

  @Test
  void namesStayTextInCsvAndOneFrameInFoldedStacks() throws IOException {
    List<Object> run = List.of(file("p.pl", "=-(_) :- 'a;b\\n'.\n'a;b\\n'.\n"), "-g", "=-('=1+1')");
    assertThat(Pek.run("report", run, "--format", "csv").out())
        .containsPattern("\nprofile.predicates.\\d.name,\"'?\\(?=-")
        .doesNotContainPattern("(?m)^[^,]*,\"?[-=+@]");
    assertThat(Pek.run("report", run, "--format", "folded").out()).contains("\n'a\\x3B\\b\\n'/0;");
  }

  @Test
  void marksAreTheHighestWritesEvenOfZerosThatHaveGone() throws IOException {
    // The loop runs long enough to be translated, and each pass takes every stack one further.
    Path program =
        file(
            "m.uasm",
            """
                    .entry start
            start:  WK1 <- #0
            @up:    HS <- WK2
                    E <- WK1
                    PM[E - 0] <- WK2
                    AD1 <- WK1
                    WR1 <- WK2
                    FT1 <- WK1
                    GS1 <- WK2; call @twice
                    WK1 <- inc(WK1)
                    flags <- WK1 - #20000
                    if not zero goto @up
                    UNDO <- #0; reset
                    halt
            @twice: GS1 <- WK2; return
            """);
    for (String engine : List.of("step", "fast")) {
      JsonNode stats = stats(program, "--engine", engine);
      assertThat(stats.get("highWater").findValuesAsString("used"))
          .containsExactly("20000", "40000", "20000", "20000", "1", "20000", "14");
      assertThat(stats.get("memoryFits1984").asBoolean()).isFalse();
    }
    assertThat(Pek.run("report", program).out())
        .contains("not fit the 1984 machine: global stack.");
  }

  @Test
  void theVerdictChangesWhereThe1984MachineRunsOut() throws IOException {
    Path program = file("p.pl", "down(0) :- !.\ndown(N) :- M is N - 1, down(M).\n");
    long cells =
        stats(program, "-g", "down(2)").at("/highWater/globalStack/used").asLong()
            - stats(program, "-g", "down(1)").at("/highWater/globalStack/used").asLong();
    for (int beyond : List.of(-2, 2)) {
      List<Object> run = List.of(program, "-g", "down(" + (16_384 / cells + beyond) + ")");
      assertThat(stats(run).get("memoryFits1984").asBoolean()).isEqualTo(beyond < 0);
      Pek.run("run", run, "--model", 1984).ends(beyond < 0 ? 0 : 3);
    }
  }

  @Test
  void comparesTwoRuns() throws IOException {
    Path a = file("a.json", stats(SUM).toString());
    Path b = file("b.json", stats(SUM, "--max-steps", 12).toString());
    assertThat(Pek.run("compare", a, b).ends(0).out())
        .containsPattern("Outcome +halt +stepLimit\n")
        .containsPattern("\n  steps +23 +12 +-47.8%\n")
        .containsPattern("\n  hardware stack +1 +1 +=\n")
        .containsPattern("sum.uasm\\) +3,640 ns +1,920 ns +-47.3%\n");
    assertThat(Pek.run("compare", b, a).out()).containsPattern("\n  steps +12 +23 +\\+91.7%\n");
    Pek.run("compare", a).ends(2, "two files");
    Pek.run("compare", a, dir.resolve("none.json")).ends(2, "none.json");
    Pek.run("compare", a, b, "-o", b).ends(2, "it is an input");
    Pek.run("compare", a, file("c.json", "{\n \"format\": ]")).ends(2, "c.json:2:", "valid JSON");
    Pek.run("compare", a, file("c.json", "{\"a\": [1")).ends(2, "c.json:1:", "valid JSON");
    Pek.run("compare", a, file("c.json", "")).ends(2, "c.json:1:1", "pek-stats");
    Path later = file("c.json", Files.readString(a).replace("\"version\":1", "\"version\":2"));
    Pek.run("compare", a, later).ends(2, "have version 2, but this pek reads version 1");
    Pek.run("compare", file("t.jsonl", Pek.run("trace", SUM).out()), b).ends(2, "pek-stats");
  }
}
