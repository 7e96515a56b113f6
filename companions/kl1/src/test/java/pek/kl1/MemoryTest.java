package pek.kl1;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemoryTest {
  private static Executable optimized;

  @BeforeAll
  static void build(@TempDir Path directory) throws IOException {
    optimized = Executable.build(directory, Executable.OPTIMIZED, Executable.resource("large.kl1"));
  }

  @Test
  void aHundredMillionMessagesNeedConstantMemory() throws IOException {
    assertThat(optimized.run("--memory", "64K", "stream"))
        .isEqualTo(new Executable.Result(0, "5000000050000000\n", ""));
  }

  @Test
  void waitingOnASilentStreamLeavesNothingBehind() throws IOException {
    assertThat(optimized.run("--memory", "64K", "silent"))
        .isEqualTo(new Executable.Result(0, "1000000\n", ""));
  }

  /** A copy for each update would be a million million cells. */
  @Test
  void aVectorIsUpdatedInPlace() throws IOException {
    assertThat(optimized.run("updates").out()).isEqualTo("f(999999)\n");
  }

  @Test
  void aTermAMillionDeepIsCollectedUnifiedAndWritten(@TempDir Path directory) throws IOException {
    Executable.Result result =
        Executable.build(directory, Executable.SANITIZED, Executable.resource("large.kl1"))
            .run("--heap", "64", "--summary", "deep");
    assertThat(result.err()).containsPattern("\\d\\d collections");
    assertThat(result.out())
        .isEqualTo("s(".repeat(1_000_000) + "z" + ",0)".repeat(1_000_000) + "\n");
  }
}
