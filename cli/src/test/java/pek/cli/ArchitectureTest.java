package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Java compiler keeps modules from using each other in a circle, but not packages. */
class ArchitectureTest {
  private static final Pattern IMPORT =
      Pattern.compile("^import (?:static )?(pek[a-z0-9.]*)\\.[A-Z]", Pattern.MULTILINE);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "terms",
        "assembler",
        "compiler",
        "emulator",
        "loader",
        "traces",
        "cli",
        "companions/grim"
      })
  void packagesDependOneWay(String module) throws IOException {
    Map<String, Set<String>> uses = imports(Pek.ROOT.resolve(module + "/src/main/java/pek"));
    assertThat(uses).hasSizeGreaterThan(1);
    boolean shrinking = true;
    while (shrinking) {
      shrinking = uses.values().removeIf(used -> Collections.disjoint(used, uses.keySet()));
    }
    assertThat(uses).as("packages on or above a cycle").isEmpty();
  }

  private static Map<String, Set<String>> imports(Path root) throws IOException {
    Map<String, Set<String>> uses = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = "pek." + root.relativize(file.getParent()).toString().replaceAll("\\W", ".");
        Set<String> used = uses.computeIfAbsent(name, key -> new TreeSet<>());
        Matcher found = IMPORT.matcher(Files.readString(file));
        while (found.find()) {
          used.add(found.group(1));
        }
        used.remove(name);
      }
    }
    return uses;
  }
}
