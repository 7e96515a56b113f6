package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class TraceTest extends InDirectory {
  private static final List<Object> BUSY =
      List.of(APPEND, "--all", "-g", "(A = -1 ; A = f(b)), app([A], [], X), write(X), nl");

  private static List<JsonNode> ofType(String type, List<JsonNode> records) {
    return records.stream().filter(record -> record.get("type").asString().equals(type)).toList();
  }

  @Test
  void standardOutputHasOnlyRecordsAndAllFitTheSchema() {
    List<JsonNode> records = Pek.run("trace", BUSY).ends(0, "[-1]\nA = -1, X = [-1]\n").records();
    assertThat(records.stream().map(record -> record.get("type").asString()).distinct())
        .containsExactly("header", "step", "output", "host", "end");
    assertThat(records).allSatisfy(record -> assertThat(Schemas.TRACE.errors(record)).isEmpty());
    JsonNode array = Pek.run("trace", BUSY, "--format", "json").json();
    assertThat(array.values()).containsExactlyElementsOf(records);
    assertThat(Schemas.TRACE.errors(array)).isEmpty();
    assertThat(records.get(records.size() - 1).get("stats"))
        .isEqualTo(Pek.run("run", BUSY, "--stats", "-").json());
  }

  @Test
  void theSchemasRejectWhatIsWrong() {
    List<JsonNode> records = Pek.run("trace", SUM).records();
    assertThat(Schemas.TRACE.errors(((ObjectNode) records.get(1)).put("word", "12"))).isNotEmpty();
    assertThat(Schemas.TRACE.errors(((ObjectNode) records.get(2)).put("new", 1))).isNotEmpty();
    JsonNode end = records.get(records.size() - 1);
    ((ObjectNode) end.at("/stats/modules")).remove("alu");
    assertThat(Schemas.TRACE.errors(end)).isNotEmpty();
  }

  @Test
  void aStepHasItsBusesWritesAndSources() {
    JsonNode step =
        ofType(
                "step",
                Pek.run("trace", APPEND, "-g", "app([-5], [], X)", "--model", "1984").records())
            .stream()
            .filter(record -> record.get("asm").asString().equals("GS1, WK3 <- RD1 as term"))
            .findFirst()
            .orElseThrow();
    assertThat(step.get("y").toString()).endsWith("\"tag\":\"INT\",\"value\":-5}");
    assertThat(step.get("s").isNull()).isTrue();
    assertThat(step.get("ns").asInt()).isEqualTo(160);
    assertThat(step.get("unification").asBoolean()).isTrue();
    assertThat(step.get("writes").findValuesAsString("to"))
        .containsExactly("AD1", "registerFile", "globalStack", "trailStack");
    assertThat(step.at("/writes/1/name").asString()).isEqualTo("WK3");
    assertThat(step.at("/writes/3/action").asString()).isEqualTo("push");
    assertThat(step.at("/source/assembly/file").asString()).endsWith("head.uasm");
    assertThat(step.at("/source/instruction/text").asString()).startsWith("uin_gvar1(");
    assertThat(step.at("/source/clause/line").asInt()).isEqualTo(5);
  }

  @Test
  void eachWriteStartsFromWhatTheLastOneLeft() {
    Map<String, JsonNode> state = new HashMap<>();
    int rewrites = 0;
    for (JsonNode record : Pek.run("trace", BUSY).records()) {
      for (JsonNode write : record.path("writes")) {
        String place = write.get("to").asString() + write.get("at");
        JsonNode last = state.put(place, write.get("new"));
        if (last != null && !place.startsWith("PC")) {
          assertThat(write.get("old")).as("%s", record).isEqualTo(last);
          rewrites++;
        }
      }
    }
    assertThat(rewrites).isGreaterThan(50);
  }

  @Test
  void aWindowHasTheSameRecordsAsTheWhole() {
    List<JsonNode> whole = Pek.run("trace", BUSY).records();
    long hostStep = ofType("host", whole).get(1).get("step").asLong();
    List<JsonNode> part =
        Pek.run("trace", BUSY, "--from", hostStep, "--to", hostStep + 9).records();
    assertThat(Schemas.TRACE.errors(part.get(0))).isEmpty();
    assertThat(part.subList(1, part.size()))
        .isEqualTo(
            whole.stream()
                .skip(1)
                .filter(
                    r ->
                        !r.has("step") || Math.floorDiv(r.get("step").asLong() - hostStep, 10) == 0)
                .toList());
  }

  @Test
  void theNameChoosesFormatAndCompression() throws IOException {
    Path file = dir.resolve("t.json.gz");
    Pek.run("trace", SUM, "-o", file).ends(0).prints("WK1 = 0, WK2 = 55\n");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      Pek.run("trace", SUM, "--format", "json")
          .prints(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  @Test
  void theTraceUpToAFaultStaysReadable() throws IOException {
    Path wild = file("wild.uasm", ".entry go\ngo: WK1 <- #1\ngoto 99\n");
    Pek trace = Pek.run("trace", wild).ends(3, "machine fault");
    assertThat(ofType("step", trace.records()))
        .extracting(step -> step.get("next").asInt())
        .containsExactly(1, 99);
    assertThat(trace.records().get(3).at("/stats/outcome").asString()).isEqualTo("fault");
    Pek.piped(trace.out(), "report", "-").ends(0).prints(Pek.run("report", wild).ends(3).out());
  }

  @Test
  void aUsersTextStaysText() throws IOException {
    Path source = file("a \"b\".pl", "'p\"\\n'('=1+1 \"\\\\ \\n\\e\\x2028\\ 😀').\n");
    String goal = "'p\"\\n'(X),\nwrite(X)";
    List<JsonNode> records = Pek.run("trace", source, "-g", goal).ends(0).records();
    assertThat(records.get(0).get("goal").asString()).isEqualTo(goal);
    assertThat(ofType("output", records).get(0).get("text").asString())
        .isEqualTo("=1+1 \"\\ \n\033\u2028 😀");
    assertThat(records)
        .anyMatch(r -> r.at("/source/clause/file").asString("").equals(source.toString()));
  }
}
