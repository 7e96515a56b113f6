package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.LINUX;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputsTest extends InDirectory {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "compile -o",
        "expand -o",
        "asm -o",
        "asm --listing",
        "asm --data",
        "disasm -o",
        "trace -o",
        "report -o",
        "run --stats",
        "debug --stats",
        "view -o",
        "kl1 emit -o",
        "grim -g p --report",
        "grim -g p --stats",
        "grim -g p --trace",
        "grim -g p --dot",
        "grim -g p --sweep -o"
      })
  void noOutputReplacesAnInputUnderAnyName(String words) throws IOException {
    Path input = file("p.pl", "p.\n");
    for (Path alias :
        List.of(
            dir.resolve("./p.pl"),
            Files.createSymbolicLink(dir.resolve("soft"), input.getFileName()),
            Files.createLink(dir.resolve("hard"), input))) {
      Pek.run(List.of(words.split(" ")), alias, input).ends(2, "it is an input");
    }
    assertThat(input).hasContent("p.\n");
  }

  @Test
  void anIncludedFileAndASavedTraceAreInputsToo() throws IOException {
    Path constants = file("constants.uasm", "% nothing but a comment\n");
    Path main = file("main.uasm", ".include \"constants.uasm\"\n.entry go\ngo: halt\n");
    Pek.run("asm", main, "-o", constants).ends(2, "it is an input");
    Pek.run("trace", main, "-o", constants).ends(2, "it is an input");
    assertThat(constants).hasContent("% nothing but a comment\n");
    Path facts = file("facts.pl", "fact.\n");
    Pek.run("compile", file("p.pl", ":- include(facts).\n"), "-o", facts).ends(2, "it is an input");
    Path trace = file("t.json", Pek.run("trace", main).out());
    Pek.run("report", trace, "-o", trace).ends(2, "it is an input");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"trace -o", "report -o", "view -o", "run --stats", "debug --stats", "--stats"})
  void aFileThatTheRunReadsIsAnInput(String words) throws IOException {
    Path inner = file("inner.pl", "p.\n");
    Path outer = file("outer.pl", ":- include(inner).\n");
    for (String goal :
        List.of(
            "consult(" + quoted(outer) + ")",
            "catch(see(" + quoted(inner) + "), _, true)",
            "open(" + quoted(inner) + ", read, _)")) {
      String typed = words.startsWith("debug") ? "continue\n" : "";
      Pek.piped(typed, List.of(words.split(" ")), inner, "-g", goal).ends(2, "it is an input");
      assertThat(inner).hasContent("p.\n");
      assertThat(dir.toFile().list()).containsExactlyInAnyOrder("inner.pl", "outer.pl");
    }
  }

  private static String quoted(Path file) {
    return "'" + file.toString().replace('\\', '/') + "'";
  }

  @Test
  void aRunCannotReadItsOwnTrace() {
    Path trace = dir.resolve("new.jsonl");
    Pek.run("trace", "-g", "see(" + quoted(trace) + ")", "-o", trace).ends(2, "it is an input");
    assertThat(dir).isEmptyDirectory();
  }

  @Test
  void comparedStatisticsAreInputs() {
    Path stats = dir.resolve("s.json");
    Pek.run("run", SUM, "--stats", stats).ends(0);
    Pek.run("compare", stats, stats, "-o", stats).ends(2, "it is an input");
  }

  @Test
  @EnabledOnOs(LINUX)
  void aFullDiskIsAnErrorOfCompare() {
    Path stats = dir.resolve("s.json");
    Pek.run("run", SUM, "--stats", stats).ends(0);
    Pek.run("compare", stats, stats, "-o", "/dev/full").ends(3, "cannot write /dev/full");
  }

  @Test
  void anyOutputIsCompressedIfItsNameSaysSo() throws IOException {
    Path csv = dir.resolve("r.csv.gz");
    Path stats = dir.resolve("s.json.GZ");
    Pek.run("report", SUM, "-o", csv, "--stats", stats).ends(0);
    try (InputStream in = new GZIPInputStream(Files.newInputStream(csv))) {
      assertThat(in).hasContent(Pek.run("report", SUM, "--format", "csv").out());
    }
    assertThat(Files.readAllBytes(stats)).startsWith(0x1f, 0x8b);
    Pek.run("compare", stats, stats).ends(0);
  }

  @Test
  void twoOutputsCannotShareAFile() {
    Pek.run("asm", SUM, "-o", dir.resolve("x"), "--listing", dir.resolve("./x"))
        .ends(2, "two outputs");
    assertThat(dir).isEmptyDirectory();
  }

  @Test
  void badInputLeavesTheOldOutput() throws IOException {
    Path old = file("old", "precious");
    Pek.run("compile", file("bad.pl", "p(."), "-o", old).ends(2);
    Pek.run("trace", APPEND, "-g", "p(", "-o", old).ends(2);
    Pek.run("run", APPEND, "-g", "p(", "--stats", old).ends(2);
    assertThat(old).hasContent("precious");
    assertThat(dir.toFile().list()).containsExactlyInAnyOrder("old", "bad.pl");
  }

  @ParameterizedTest
  @CsvSource({"compile, switch_on_term", "trace -g true, pek-trace"})
  void aReplacedFileKeepsItsLinkAndItsPermissions(String words, String content) throws IOException {
    Path old = file("old", "stale");
    Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(dir.resolve("link"), old);
    Pek.run(List.of(words.split(" ")), APPEND, "-o", link).ends(0);
    assertThat(link).isSymbolicLink();
    assertThat(old).content().contains(content);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(old)))
        .isEqualTo("rw-r-----");
    assertThat(dir.toFile().list()).hasSize(2);
  }

  @Test
  void anImpossibleOutputIsRefusedBeforeTheRun() {
    Pek.run("run", "-g", "write(ran)", "--stats", dir.resolve("no/s.json"))
        .ends(2, "no such directory")
        .prints("");
    Pek.run("run", "-g", "write(ran)", "--stats", dir).ends(2, "it is a directory").prints("");
  }

  @Test
  @EnabledOnOs(LINUX)
  void devicesWork() {
    Pek.run("compile", APPEND, "-o", "/dev/stdout")
        .ends(0)
        .prints(Pek.run("compile", APPEND).out());
    Pek.run("trace", SUM, "-o", "/dev/null", "--stats", "/dev/null")
        .ends(0)
        .prints("WK1 = 0, WK2 = 55\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"asm -o", "trace -o", "report -o", "run --stats", "view -o", "debug --stats"})
  @EnabledOnOs(LINUX)
  void aFullDiskIsAnError(String words) {
    Pek.run(List.of(words.split(" ")), "/dev/full", SUM).ends(3, "cannot write /dev/full");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "compile -o",
        "expand -o",
        "kl1 emit -o",
        "grim -g main --report",
        "grim -g main --stats",
        "grim -g main --trace",
        "grim -g main --dot",
        "grim -g main --sweep -o"
      })
  @EnabledOnOs(LINUX)
  void aFullDiskIsAnErrorOfTranslatorsAndCompanions(String words) throws IOException {
    Pek.run(List.of(words.split(" ")), "/dev/full", file("p.pl", "main.\n"))
        .ends(3, "cannot write /dev/full");
  }

  @Test
  void aFailingStandardOutputStopsTheRunAndKeepsTheOtherResults() throws IOException {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    Path trace = dir.resolve("t.jsonl");
    Path stats = dir.resolve("s.json");
    Pek.with("", full, "trace", loop(), "-g", "chatter", "--to", 3, "-o", trace, "--stats", stats)
        .ends(3, "cannot write standard output: No space left on device");
    assertThat(Pek.run("report", trace).ends(0).out()).contains("steps 1 to 3 of a run of");
    assertThat(stats).content().contains("\"interrupted\"");
    Pek.with("", full, "--version").ends(3, "No space left on device");
  }
}
