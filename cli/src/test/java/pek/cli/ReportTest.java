package pek.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ReportTest extends InDirectory {
  private static final List<Object> QUEENS =
      List.of(Pek.example("queens.pl"), "-g", "queens(4, Q)", "--all");

  @Test
  void theManualsExampleIsARealReport() throws IOException {
    Pek report =
        Pek.run("report", Pek.example("reverse.pl"), "-g", "reverse30(R)").ends(0, "R = [30,29,");
    String example = Files.readString(Pek.ROOT.resolve("docs/reports.md")).split("```\n")[1];
    assertThat(report.out()).matches(TutorialTest.abridged(example));
  }

  @Test
  void countsAMicroprogramAsItsWordsSay() {
    // Two loads, ten passes of two words that both use the hardware stack, and a halt.
    JsonNode stats = Pek.run("report", SUM, "--format", "json").json();
    assertThat(Schemas.STATS.errors(stats)).isEmpty();
    assertThat(stats.get("timeNs").asInt()).isEqualTo(22 * 160 + 120);
    assertThat(stats.at("/modules/hardwareStack").toString())
        .isEqualTo("{\"steps\":20,\"percent\":86.957}");
    assertThat(stats.at("/parallelism/other").toString())
        .isEqualTo("{\"steps\":23,\"two\":10,\"three\":10,\"four\":0}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"t.jsonl", "t.jsonl.gz", "t.json", "t.json.gz"})
  void aSavedTraceGivesTheSameReport(String name) {
    Path trace = dir.resolve(name);
    Pek.run("trace", QUEENS, "-o", trace).ends(0);
    for (String format : List.of("text", "json", "csv", "html", "folded")) {
      assertThat(Pek.run("report", trace, "--format", format))
          .isEqualTo(new Pek(0, Pek.run("report", QUEENS, "--format", format).out(), ""));
    }
  }

  @Test
  void aReportInAFileLeavesStandardOutputToTheAnswers() {
    Path csv = dir.resolve("r.csv");
    Pek.run("report", "-g", "fail", "-o", csv).ends(1).prints("false\n");
    assertThat(csv)
        .content()
        .startsWith("name,value\nformat,pek-stats\n")
        .contains("\noutcome,failure\n", "\nmodules.cam.steps,0\n");
  }

  @Test
  void aWindowedOrTruncatedTraceSaysSo() {
    String window = Pek.run("trace", SUM, "--from", 3, "--to", 8).out();
    assertThat(Pek.piped(window, "report", "-").ends(0, "warning: ").out())
        .contains("steps 3 to 8 of a run of 23");
    String cut = window.substring(0, window.indexOf("\"step\":7") + 20);
    JsonNode stats = Pek.piped(cut, "report", "-", "--format", "json").ends(0, "truncated").json();
    assertThat(stats.get("partial").toString())
        .isEqualTo("{\"from\":3,\"to\":6,\"truncated\":true}");
    assertThat(stats.get("steps").asInt()).isEqualTo(4);
    assertThat(Schemas.STATS.errors(stats)).isEmpty();
    String beyond = Pek.run("trace", SUM, "--from", 99).out();
    Pek empty = Pek.piped(beyond, "report", "-", "--format", "json");
    assertThat(Schemas.STATS.errors(empty.ends(0, "no steps of a run of 23").json())).isEmpty();
  }

  private void damaged(int line, String from, String to, String... messages) throws IOException {
    List<String> lines = new ArrayList<>(Pek.run("trace", SUM).out().lines().toList());
    lines.set(line - 1, lines.get(line - 1).replaceFirst(from, to));
    Pek.run("report", Files.write(dir.resolve("t.jsonl"), lines)).ends(2, messages).prints("");
  }

  @Test
  void aDamagedLineIsShownByItsPosition() throws IOException {
    damaged(5, ",", ";", "t.jsonl:5:1", "not valid JSON");
    damaged(5, "}$", "", "t.jsonl:5:1: error: ", "no end");
    damaged(5, ".*", "", "t.jsonl:6:1: error: expected step 4, not step 5");
    damaged(5, ".*", "7", "t.jsonl:5:1: error: expected a record");
    damaged(5, "\"ns\":\\d+", "\"ns\":\"x\"", "t.jsonl:5:1: ", "\"ns\" as a whole number");
    damaged(5, "\"alu\"", "\"fpu\"", "t.jsonl:5:1: ", "no module \"fpu\"");
    damaged(5, "\"ns\":160", "\"ns\":200", "t.jsonl:25:1: ", "timeNs = 3680", "has 3640");
    damaged(5, "\"waitNs\":0", "\"waitNs\":161", "t.jsonl:5:1: ", "is more than its \"ns\"");
    damaged(5, "\"address\":3", "\"address\":4294967299", "t.jsonl:5:1: ", "below 2^31");
    damaged(24, ".*", "", "t.jsonl:25:1: ", "should have 23 steps, but it has 22");
    damaged(25, "$", "{}", "t.jsonl:25:", "follows the end record");
    damaged(1, "\"version\":1", "\"version\":2", "t.jsonl:1:1: ", "has version 2");
    damaged(1, ".*", "", "t.jsonl:2:1: ", "not a pek trace");
    Pek.piped("", "report", "-").ends(2, "not a pek trace");
    Pek.piped("p(a).\n", "report", "-").ends(2, "not a pek trace");
  }

  @Test
  void keysAndRecordsOfALaterReleaseAreIgnored() {
    String step = "{\"type\":\"step\",";
    String more = "\"hash\":%s,\"more\":[{}],".formatted("9".repeat(30));
    String trace = Pek.run("trace", SUM).out().replace(step, "{\"type\":\"new\"}\n" + step + more);
    Pek.piped(trace, "report", "-").ends(0).prints(Pek.run("report", SUM).out());
  }

  @Test
  void aFileThatWasSavedAgainIsReadOrItsEncodingIsBlamed() throws IOException {
    Path trace = dir.resolve("t.jsonl");
    Path stats = dir.resolve("s.json");
    Pek.run("trace", "-g", "X = 'café'", "-o", trace, "--stats", stats).ends(0);
    for (Path file : List.of(trace, stats)) {
      List<Object> command =
          file == trace ? List.of("report", trace) : List.of("compare", stats, stats);
      String text = Files.readString(file);
      String expected = Pek.run(command).ends(0).out();
      for (Charset charset : List.of(UTF_8, UTF_16LE)) {
        Files.writeString(file, "\uFEFF" + text.replace("\n", "\r\n"), charset);
        Pek.run(command).ends(0).prints(expected);
      }
      Files.writeString(file, text, ISO_8859_1);
      Pek.run(command).ends(2, file + (file == trace ? ":1:" : ":5:"), "in another encoding");
    }
  }

  @Test
  void aCountersNameStaysInItsCell() {
    String header = Pek.run("trace", SUM).out().lines().findFirst().orElseThrow();
    String trace = header.replace("}", ",\"coprocessor\":{\"name\":\"c\",\"a,b\":7}}");
    assertThat(Pek.piped(trace, "report", "-", "--format", "csv").ends(0).out())
        .contains("\n\"coprocessor.a,b\",7\n");
  }

  @Test
  void aUsersTextStaysText() {
    String goal = "=(X, '=1+1'),\nY = 'say \"a,b\"'";
    assertThat(Pek.run("report", "-g", goal, "--format", "json").json().get("goal").asString())
        .isEqualTo(goal);
    assertThat(Pek.run("report", "-g", goal, "--format", "csv").out())
        .contains("\ngoal,\"'=(X, '=1+1'),\nY = 'say \"\"a,b\"\"'\"\n");
    assertThat(Pek.run("report", "-g", goal).out()).contains("=(X, '=1+1'), Y = 'say \"a,b\"'\n");
  }
}
