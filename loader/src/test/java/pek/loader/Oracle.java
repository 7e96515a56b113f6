package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs another Prolog system. Without it a test is skipped, except in CI, where it fails. */
final class Oracle {
  private Oracle() {}

  static void require(boolean present, String otherwise) {
    assumeTrue(present || "true".equals(System.getenv("CI")), otherwise);
    assertThat(present).as(otherwise).isTrue();
  }

  /** What SWI-Prolog writes when it loads a file and runs a goal. */
  static String swipl(Path file, String goal) throws IOException, InterruptedException {
    return run(
        file.getParent(),
        List.of("swipl", "-q", "-f", "none", "-g", goal, "-t", "halt", file.toString()));
  }

  /** What GNU Prolog writes, after its own remarks on loading the file. */
  static String gprolog(Path file, String goal) throws IOException, InterruptedException {
    String goals = "consult('" + file.getFileName() + "'), " + goal + ", halt";
    return run(file.getParent(), List.of("gprolog", "--init-goal", goals));
  }

  /** The standard output of a command that runs in a scratch directory, with no input. */
  static String run(Path directory, List<String> command) throws IOException, InterruptedException {
    Path output = Files.createTempFile(directory, "oracle", ".txt");
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .directory(directory.toFile())
              .redirectOutput(output.toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException missing) {
      require(false, command.get(0) + " is not installed");
      throw missing;
    }
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as(command + " ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(output);
  }
}
