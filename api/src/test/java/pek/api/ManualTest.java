package pek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
  private static final Path ROOT = Path.of(System.getProperty("pek.root"));

  @Test
  void everyExampleIsTheToursCode() throws IOException {
    StringBuilder tour = new StringBuilder();
    try (Stream<Path> files = Files.walk(ROOT.resolve("api/src/it/tour/src"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        tour.append(Files.readString(file));
      }
    }
    List<String> examples =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(ROOT.resolve("docs/api.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(examples)
        .isNotEmpty()
        .allSatisfy(example -> assertThat(tour).containsIgnoringWhitespaces(example));
  }
}
