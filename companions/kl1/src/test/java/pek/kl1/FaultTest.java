package pek.kl1;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultTest {
  private static Executable faults;

  @BeforeAll
  static void build(@TempDir Path directory) throws IOException {
    faults = Executable.build(directory, Executable.SANITIZED, Executable.resource("faults.kl1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          clause => faults.kl1:17: error: failure: main:colour(f("x",[1,2|_1],'A'))
          unify => faults.kl1:18: error: failure: cannot unify f(1) = f(2) in main:same/2
          sum => faults.kl1:19: error: failure: Y := X + 1 in main:increment/2, with Y = _1, X = a
          zero => faults.kl1:20: error: division by zero in main:ratio/3
          index => faults.kl1:8: error: failure: vector_element({a}, 1, _) in main:case/1, with _ = _1
          branch => faults.kl1:9: error: failure: N < 0 -> true ; N > 5 -> true in main:case/1, with N = 3
          syntax => error: gett: syntax error on line 2: expected an operator, a comma or a closing bracket
          unreadable => error: cannot read .: Is a directory
          message => error: failure: klicio:stream([shout])
          memory => error: out of memory: the heap is limited to 1048576 bytes, which --memory raises
          """)
  void aFaultNamesItsGoal(String name, String message) throws IOException {
    assertThat(faults.run("--memory", "1M", name))
        .isEqualTo(
            new Executable.Result(3, name.equals("clause") ? "before\n" : "", message + "\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"256K", "0"})
  void aDeadlockNamesEveryGoal(String heap) throws IOException {
    String report =
        """
        error: deadlock: 4 goals wait for ever
          faults.kl1:21: main:relay(_1,_2)
          faults.kl1:21: main:relay(_2,_1)
          faults.kl1:19: Y := X + 1 in main:increment/2, with Y = _3, X = _1
          builtin:print(f(_3))
        """;
    assertThat(faults.run("--heap", heap, "deadlock"))
        .isEqualTo(new Executable.Result(3, "", report));
  }

  @Test
  void aCyclicTermIsCutShort() throws IOException {
    assertThat(faults.run("cyclic").err()).contains("main:colour(f(f(", "(...)))");
  }

  @Test
  void exitGivesItsStatus() throws IOException {
    assertThat(faults.run("exit")).isEqualTo(new Executable.Result(7, "bye\n", ""));
  }

  @Test
  void aBadOptionIsRefused() throws IOException {
    assertThat(faults.run("--heap", "lots").status()).isEqualTo(2);
    assertThat(faults.run("--trace").err()).contains("built with --trace");
  }

  @ParameterizedTest
  @CsvSource({
    "exit, halt",
    "unify, failure",
    "zero, error",
    "deadlock, deadlock",
    "remark, success"
  })
  void theStatisticsSayHowTheRunEnded(String name, String outcome) throws IOException {
    assertThat(faults.run("--stats", "-", name).out())
        .startsWith("{")
        .contains("\"outcome\": \"" + outcome + "\"")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @CsvSource({
    "full, /dev/full",
    "remark, standard output",
    "chatter, standard output",
    "exit, standard output"
  })
  void aFullDiskIsReportedOnceByName(String name, String file) throws IOException {
    Executable.Result result = shell("./program " + name + " >/dev/full");
    assertThat(result.err())
        .isEqualTo("error: cannot write " + file + ": No space left on device\n");
    assertThat(result.status()).isEqualTo(name.equals("exit") ? 7 : 3);
  }

  @Test
  void aClosedPipeEndsTheRunQuietlyWithItsStatistics() throws IOException {
    assertThat(shell("(./program --summary --stats s.json chatter; echo $? >&2) | head -n 1"))
        .isEqualTo(new Executable.Result(0, "hello\n", "0\n"));
    assertThat(faults.path().resolveSibling("s.json")).content().contains("\"interrupted\"");
  }

  private static Executable.Result shell(String script) throws IOException {
    return Executable.run(faults.path().getParent(), List.of("sh", "-c", script));
  }

  @ParameterizedTest
  @CsvSource({"spin, interrupted at main:spin(0)", "ring, interrupted", "rings, interrupted"})
  void aSignalStopsALoopThatAllocatesNothing(String name, String message) throws IOException {
    Process process = new ProcessBuilder(faults.path().toString(), name).start();
    try {
      assertThat(process.errorReader().readLine()).isEqualTo("spinning");
      process.toHandle().destroy();
      assertThat(process.onExit().orTimeout(1, TimeUnit.MINUTES).join().exitValue()).isEqualTo(3);
      assertThat(process.errorReader().readLine()).contains(message);
    } finally {
      process.destroyForcibly();
    }
  }
}
