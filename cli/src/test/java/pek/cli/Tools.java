package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Outside programs. Without one a test is skipped, except in CI, where it fails. */
final class Tools {
  private Tools() {}

  static void require(boolean present, String otherwise) {
    assumeTrue(present || "true".equals(System.getenv("CI")), otherwise);
    assertThat(present).as(otherwise).isTrue();
  }

  static Path find(String name) {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(directory -> Path.of(directory, name))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), name + " is not on the PATH");
    return found.orElseThrow();
  }

  /** Runs a program in the checkout. It must succeed; returns all that it wrote. */
  static String run(String name, Object... args) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(Pek.words(find(name), Pek.words(args)))
            .directory(Pek.ROOT.toFile())
            .redirectErrorStream(true)
            .start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
