package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's links lead somewhere. */
class ManualTest {
  private static final Path README = Pek.ROOT.resolve("README.md");

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Pek.ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(README), files.filter(f -> f.toString().endsWith(".md")))
          .toList();
    }
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(m -> m.group(1)).toList();
  }

  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?ms)^```.*?^```", "");
  }

  private static List<String> links(Path page) throws IOException {
    return matches("\\]\\((?!https?:)([^)\\s]+)\\)", prose(page));
  }

  private static Stream<String> anchors(Path page) throws IOException {
    return matches("(?m)^#+ (.*)", prose(page)).stream()
        .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksResolve(Path page) throws IOException {
    for (String link : links(page)) {
      String[] parts = link.split("#");
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      assertThat(target).as(link).exists();
      if (parts.length > 1) {
        assertThat(anchors(target)).as(link).contains(parts[1]);
      }
    }
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    assertThat(links(README).stream().map(README::resolveSibling))
        .containsAll(pages().stream().skip(1).toList());
  }
}
