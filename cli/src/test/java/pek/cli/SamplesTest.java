package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pek.loader.Toolchain;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Files that each release wrote, which every later one must read. See {@code docs/formats.md}. */
class SamplesTest extends InDirectory {
  /** Relative, because the samples hold the names of their sources. */
  private static final Path SAMPLES = relative(Pek.ROOT.resolve("cli/src/test/samples"));

  private static final List<String> LEVELS = List.of("-O0", "-O3");

  /** Today's compiler, library and interpreter layouts, working with the stored code. */
  private static final String NEW_GOAL =
      "fact(loaded, A), numlist(1, 40, _L), app(_L, [x], _M), append(_L, [_], _M),"
          + " assertz((twice(_X, _Y) :- fib(_X, _Z), _Y is _Z * 2)), twice(6, B),"
          + " aggregate_all(count, fact(_, _), C), catch(atom_length(_, _), error(D, _), true)";

  private static Path relative(Path path) {
    return Path.of("").toAbsolutePath().relativize(path);
  }

  /** {@code -Dpek.samples=VERSION} writes that release's samples before all are checked. */
  @BeforeAll
  static void writeIfAsked() throws Exception {
    String release = System.getProperty("pek.samples");
    if (release == null) {
      return;
    }
    Path to = Files.createDirectories(SAMPLES.resolve(release));
    Path program = SAMPLES.resolve("program.pl");
    for (String level : LEVELS) {
      String name = to.resolve("program" + level).toString();
      Pek.run("compile", level, program, "-o", name + ".pek").ends(0);
      Pek.run("expand", name + ".pek", "-o", name + ".uasm").ends(0);
      Pek.run("asm", name + ".uasm", "-o", name + ".img").ends(0);
    }
    Files.writeString(to.resolve("program.txt"), Pek.run("run", program, "-g", "main").out());
    Path length = to.resolve("length.uasm");
    Files.write(length, Files.readAllBytes(Pek.example("length.uasm")));
    Pek.run("asm", length, "-o", to.resolve("length.img")).ends(0);
    Pek.run("run", length, "--stats", to.resolve("length.json")).ends(0);
    List<Object> run = List.of(program, "-g", "app([1], [2], L), write(L)", "--cam");
    Pek.run("trace", run, "-o", to.resolve("trace.jsonl"), "--stats", to.resolve("stats.json"))
        .ends(0);
    Pek.run("trace", run, "-o", to.resolve("trace.json.gz")).ends(0);
    Files.write(to.resolve("interface.txt"), new RuntimeInterface().promises());
    Files.write(to.resolve("names.txt"), RuntimeInterface.namesTaken());
  }

  static List<Path> releases() throws IOException {
    try (Stream<Path> files = Files.list(SAMPLES)) {
      return files.filter(Files::isDirectory).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyStageStillRuns(Path release) throws IOException {
    String expected = Files.readString(release.resolve("program.txt"));
    for (String level : LEVELS) {
      for (String stage : List.of(".pek", ".uasm", ".img")) {
        Pek.run("run", release.resolve("program" + level + stage), "-g", "main")
            .ends(0)
            .prints(expected);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void anImageTakesNewCode(Path release) throws IOException {
    for (String level : LEVELS) {
      Path image = release.resolve("program" + level + ".img");
      Pek.run("run", image, level, "--cam", "--model", "1984", "-g", NEW_GOAL)
          .prints("A = yes, B = 16, C = 9, D = instantiation_error\n");
      Pek.run("run", image, level, "-g", "consult('" + SAMPLES + "/program.pl'), main")
          .prints(Files.readString(release.resolve("program.txt")));
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aMicroprogramTakesTheSameStepsAndTime(Path release) throws IOException {
    Path disassembly = file("again.uasm", Pek.run("disasm", release.resolve("length.img")).out());
    assertReports(release.resolve("length.img"), release.resolve("length.json"));
    assertReports(release.resolve("length.uasm"), release.resolve("length.json"));
    // A profile names the source's file and lines, which a disassembly does not share.
    assertReports(disassembly, release.resolve("length.json"), "profile");
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aTraceGivesItsStatistics(Path release) throws IOException {
    assertReports(release.resolve("trace.jsonl"), release.resolve("stats.json"));
    assertReports(release.resolve("trace.json.gz"), release.resolve("stats.json"));
    for (String record : Files.readAllLines(release.resolve("trace.jsonl"))) {
      assertThat(Schemas.TRACE.errors(Pek.JSON.readTree(record))).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void statisticsStillCompare(Path release) throws IOException {
    Path stored = release.resolve("length.json");
    Path today = dir.resolve("today.json");
    Pek.run("run", release.resolve("length.uasm"), "--stats", today).ends(0);
    long steps = Pek.JSON.readTree(Files.readString(stored)).get("steps").asLong();
    assertThat(Pek.run("compare", stored, today).ends(0).out())
        .containsPattern("(?i)steps +" + steps + " +" + steps + " ");
    Pek.run("compare", release.resolve("stats.json"), stored).ends(0);
  }

  private static void assertReports(Path input, Path statistics, String... except)
      throws IOException {
    ObjectNode stored = (ObjectNode) Pek.JSON.readTree(Files.readString(statistics));
    assertThat(Schemas.STATS.errors(stored)).isEmpty();
    assertHas(
        Pek.run("report", input, "--format", "json").ends(0).json(),
        stored.remove(List.of(except)),
        input + ":");
  }

  /** Today's statistics may have more keys. */
  private static void assertHas(JsonNode today, JsonNode stored, String path) {
    if (stored.isObject()) {
      stored.forEachEntry((key, value) -> assertHas(today.path(key), value, path + " " + key));
    } else {
      assertThat(today).as(path).isEqualTo(stored);
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void theRuntimesInterfaceOnlyGrows(Path release) throws Exception {
    RuntimeInterface today = new RuntimeInterface();
    var promised = today.promises();
    assertThat(Files.readAllLines(release.resolve("interface.txt")))
        .filteredOn(line -> !promised.contains(line))
        .as("what %s promised and is gone or changed; see docs/formats.md", release)
        .isEmpty();
    var labels = Toolchain.readImage(release.resolve("program-O0.img")).symbols();
    assertThat(today.labelsNeeded())
        .filteredOn(label -> !labels.containsKey(label))
        .as("labels that are needed and that images of %s lack; see docs/formats.md", release)
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void theLibraryTakesNoNameThatWasTheUsers(Path release) throws IOException {
    List<String> taken = Files.readAllLines(release.resolve("names.txt"));
    assertThat(RuntimeInterface.namesTaken())
        .contains("boot", "pek_call", "CAM_BUDGET")
        .filteredOn(name -> !taken.contains(name))
        .as("names that a microprogram for %s may define; see docs/formats.md", release)
        .allMatch(name -> name.startsWith("pek_") || name.startsWith("PEK_"));
  }

  @Test
  void anImageWithAnotherRuntimeIsRefused() throws IOException {
    Path image = dir.resolve("later.img");
    Pek.run("asm", file("later.uasm", ".note \"runtime\", \"2\"\nhalt\n"), "-o", image).ends(0);
    Pek.run("run", image, "-g", "true")
        .ends(2, "has version 2 of the runtime, but this pek serves version 1; use the pek that");
  }
}
