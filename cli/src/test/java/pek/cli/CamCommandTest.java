package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import pek.cli.reproduce.CamOnPek;
import tools.jackson.databind.JsonNode;

/** {@code pek cam}, {@code pek reproduce cam} and {@code --cam}. */
class CamCommandTest extends InDirectory {
  private static final List<String> EXAMPLE_1 = List.of("f(X1, X2, a, X1)", "f(a, g(Y1), Y2, Y2)");

  @Test
  void itGivesTheUnifierAndTheClocks() throws IOException {
    String result = "X1 = a, X2 = g(Y1), Y2 = a\n29 clocks, 5,800 ns\n";
    Pek.run("cam", EXAMPLE_1).ends(0).prints(result);
    Pek.run("cam", "@" + file("t1", EXAMPLE_1.get(0) + ".\n"), EXAMPLE_1.get(1)).prints(result);
    assertThat(Pek.run("cam", EXAMPLE_1, "--trace").out())
        .containsPattern("\n +8  read children 1 +wait +3=9 +- +1:1 7:1\n")
        .endsWith("\n\n" + result);
    Pek.run("cam", "a", "b").ends(1).prints("false\n4 clocks, 800 ns\n");
  }

  @Test
  void jsonFitsItsSchemaAndKeepsText() {
    JsonNode json = Pek.run("cam", EXAMPLE_1, "--trace", "--format", "json").ends(0).json();
    assertThat(Schemas.CAM.errors(json)).isEmpty();
    assertThat(json.get("trace")).hasSize(json.get("clocks").asInt());
    assertThat(json.at("/trace/4/fifo2").toString()).isEqualTo("[[1,7]]");
    JsonNode quoted = Pek.run("cam", "X", "'\"a\\n'", "--format", "json").json();
    assertThat(Schemas.CAM.errors(quoted)).isEmpty();
    assertThat(quoted.at("/bindings/X").asString()).isEqualTo("'\"a\\n'");
  }

  @Test
  void badInputIsRefused() throws IOException {
    Path term = file("term", "f(a,\n b c)");
    Pek.run("cam", "a").ends(2, "expected two terms");
    Pek.run("cam", "a", "f(").ends(2, "<T2>:1:3");
    Pek.run("cam", "@" + term, "a").ends(2, "term:2:4");
    Pek.run("cam", "@" + term, "a", "-o", term).ends(2, "it is an input");
    Pek.run("run", "-g", "true", "--cam-words", "0").ends(2, "--cam-words takes");
    Pek.run("run", file("c.uasm", ".entry s\ns: coprocessor = 1\n")).ends(3, "none is attached");
  }

  @Test
  void aTraceShowsTheUnitAndGivesTheReportOfItsRun() throws IOException {
    Path program = file("p.pl", "l(0, []) :- !.\nl(N, [_|T]) :- M is N - 1, l(M, T).\n");
    String goal = "l(36, _A), l(36, _B), _A = _B, l(45, _C), l(45, _D), _C = _D";
    List<Object> run = List.of(program, "-g", goal, "--cam-words", "20");
    Pek trace = Pek.run("trace", run).ends(0, "2 coprocessor starts, 1 overflow");
    List<JsonNode> starts =
        trace.records().stream().filter(record -> record.has("coprocessor")).toList();
    assertThat(starts).hasSize(3).allMatch(record -> Schemas.TRACE.errors(record).isEmpty());
    assertThat(starts.get(1).get("writes").findValuesAsString("to"))
        .filteredOn("globalStack"::equals)
        .hasSize(4);
    Pek report = Pek.run("report", run, "--format", "json");
    assertThat(Schemas.STATS.errors(report.json())).isEmpty();
    assertThat(report.json().at("/coprocessor/overflows").asInt()).isEqualTo(1);
    Pek.run("report", file("t.jsonl", trace.out()), "--format", "json").prints(report.out());
    assertThat(Pek.run("report", run).out()).containsPattern("overflows +1\n");
  }

  @Test
  void table1IsMetExactlyAndTheManualHasTodaysFigures() throws IOException {
    String tables = Pek.run("reproduce", "cam").ends(0).out();
    assertThat(tables.lines().filter(line -> line.startsWith("  Example")))
        .map(line -> line.split(" +")[7])
        .containsExactly("33", "58", "108", "133", "96", "196", "396", "496");
    assertThat(tables).contains("measured   {f f} {a X1 a Y2} {g X2} {Y1}\n");
    assertThat(Files.readString(Pek.ROOT.resolve("docs/cam.md")))
        .contains("```\n" + tables + "```");
    assertThat(Files.readString(Pek.example("figure7.pl"))).endsWith(CamOnPek.figure7(20));
  }
}
