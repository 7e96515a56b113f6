package pek.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process can show. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest extends InDirectory {
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  private Process process;

  private void start(String heap, Object... args) throws IOException {
    process = pek(heap, args).start();
  }

  private ProcessBuilder pek(String heap, Object... args) {
    // A build in the background ignores SIGINT, and its children would inherit that.
    List<String> command =
        Pek.words(
            "env",
            "--default-signal=INT",
            "LC_ALL=C",
            JAVA,
            "-Xmx" + heap,
            "-cp",
            CLASS_PATH,
            Main.class.getName(),
            List.of(args));
    return new ProcessBuilder(command).redirectError(dir.resolve("err").toFile());
  }

  @AfterEach
  void stop() {
    if (process != null) {
      process.destroyForcibly();
    }
  }

  private Pek result() throws IOException, InterruptedException {
    return new Pek(process.waitFor(), "", Files.readString(dir.resolve("err")));
  }

  private String read(int bytes) throws IOException {
    return new String(process.getInputStream().readNBytes(bytes), UTF_8);
  }

  private void signal(String name) throws IOException, InterruptedException {
    String kill = "kill -" + name + " " + process.pid();
    assertThat(new ProcessBuilder("sh", "-c", kill).start().waitFor()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM"})
  void aSignalStopsALoopAndTheTraceStillEnds(String name) throws Exception {
    Path trace = dir.resolve("t.jsonl.gz");
    Path source = file("spin.pl", Pek.LOOP + "spin :- write('é'), loop.\n");
    start("256m", "trace", source, "-g", "spin", "--to", 5, "-o", trace);
    assertThat(read(2)).as("an unfinished line shows while the goal runs").isEqualTo("é");
    signal(name);
    result().ends(3, "error: interrupted", "at step ", "spin.pl:");
    assertThat(Pek.run("report", trace).out())
        .contains("Outcome  interrupted", "steps 1 to 5 of a run of");
  }

  @Test
  void aSignalStopsATraceSoonWhileItRecords() throws Exception {
    start("256m", "trace", loop(), "-g", "loop");
    // The full pipe holds the run near its start until the signal has been sent.
    assertThat(read(5000)).hasSize(5000);
    signal("INT");
    String last = process.inputReader(UTF_8).lines().reduce("", (earlier, later) -> later);
    result().ends(3, "error: interrupted", "at step ");
    assertThat(Pek.JSON.readTree(last).at("/stats/steps").asLong()).isBetween(1L, 1_000_000L);
  }

  @Test
  void aTerminalWithoutASizeShowsThePrompt() throws Exception {
    String pek = "stty rows 0 cols 0; \"$JAVA\" " + Main.class.getName();
    ProcessBuilder script =
        new ProcessBuilder(Pek.words(Tools.find("script"), "-qec", pek, "/dev/null"));
    script.environment().putAll(Map.of("JAVA", JAVA.toString(), "CLASSPATH", CLASS_PATH));
    script.environment().putAll(Map.of("TERM", "xterm", "SHELL", "/bin/sh", "HOME", "" + dir));
    process = script.start();
    String shown = "";
    while (!shown.contains("?-") && !shown.contains(">....")) {
      String next = read(1);
      assertThat(next).as(shown).isNotEmpty();
      shown += next;
    }
    process.getOutputStream().write("halt.\n".getBytes(UTF_8));
    process.getOutputStream().flush();
    assertThat(shown + Pek.finish(process).ends(0).out()).contains("?-").doesNotContain(">....");
  }

  @Test
  void aSignalStopsAProgramThatWaitsForItsInput() throws Exception {
    Path stats = dir.resolve("s.json");
    start("256m", "run", "-g", "write(name), read(_)", "--stats", stats);
    assertThat(read(4)).isEqualTo("name");
    signal("INT");
    result().ends(3, "error: interrupted", "at step ");
    assertThat(stats).content().contains("\"interrupted\"");
  }

  @Test
  void aSignalStopsACommandThatWaitsForItsInput() throws Exception {
    start("256m", "report", "-");
    // More than a pipe holds, so the command is reading by the time that this returns.
    process.getOutputStream().write(" ".repeat(1 << 20).getBytes(UTF_8));
    process.getOutputStream().flush();
    signal("INT");
    result().ends(3, "error: interrupted");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "trace"})
  void aClosedPipeEndsTheRunQuietly(String command) throws Exception {
    start("256m", command, loop(), "-g", command.equals("run") ? "chatter" : "loop");
    assertThat(read(5)).hasSize(5);
    process.getInputStream().close();
    assertThat(result()).isEqualTo(new Pek(0, "", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"compile", "expand", "report -qg true", "view -qg true"})
  void aPipeThatIsClosedBeforeAWholeResultIsNoError(String words) throws Exception {
    start("256m", List.of(words.split(" ")), APPEND);
    process.getInputStream().close();
    assertThat(result()).isEqualTo(new Pek(0, "", ""));
  }

  @Test
  void aTraceOnStandardInputIsAnInput() throws Exception {
    String text = Pek.run("trace", SUM).out();
    Path trace = file("t.jsonl", text);
    process = pek("256m", "report", "-", "-o", trace).redirectInput(trace.toFile()).start();
    result().ends(2, "it is an input");
    assertThat(trace).hasContent(text);
  }

  @Test
  void aTraceThatCannotBeOpenedLeavesTheOldFile() throws Exception {
    Path old = file("t.jsonl.gz", "precious");
    // With no room for any file, not even the header of gzip can be written.
    List<String> command = pek("256m", "trace", SUM, "-o", old).command();
    command.add(command.indexOf("-cp"), "-XX:-UsePerfData");
    process =
        new ProcessBuilder(Pek.words("sh", "-c", "ulimit -f 0; exec \"$@\"", "sh", command))
            .start();
    Pek.finish(process).ends(3, "cannot write");
    assertThat(old).hasContent("precious");
    assertThat(dir.toFile().list()).containsExactly("t.jsonl.gz");
  }

  @Test
  void aFullJavaHeapIsAnError() throws Exception {
    start("16m", "run", file("big.pl", "p([" + "a,".repeat(3_000_000) + "a]).\n"), "-g", "p(_)");
    result().ends(3, "the Java heap is full");
  }

  @Test
  void aTraceFarLargerThanTheHeapStreams() throws Exception {
    start("24m", "trace", loop(), "-g", "loop", "--max-steps", 1_000_000, "-o", "/dev/null");
    result().ends(3, "--max-steps", "1,000,000 steps");
  }
}
