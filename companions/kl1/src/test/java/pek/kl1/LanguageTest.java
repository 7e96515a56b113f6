package pek.kl1;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pek.terms.source.SourceFile;

class LanguageTest {
  @TempDir Path directory;

  /** Each program has its output in the comments that start with {@code %>}. */
  @ParameterizedTest
  @ValueSource(strings = {"guards", "bodies", "arrays", "scheduling", "output"})
  void runsUnderTheSanitizers(String name) throws IOException {
    SourceFile file = Executable.resource(name + ".kl1");
    String expected =
        file.text()
            .lines()
            .filter(line -> line.startsWith("%> "))
            .map(line -> line.substring(3) + "\n")
            .collect(Collectors.joining());
    Executable.build(directory, Executable.SANITIZED, file).prints(expected);
    assertThat(Executable.build(directory, Executable.OPTIMIZED, file).run().out())
        .isEqualTo(expected);
  }

  @Test
  void anyTextIsSafeInC() throws IOException {
    List<String> texts =
        new ArrayList<>(
            List.of(
                "", "*/", "/*", "??/", "??)", "\\", "\"", "%s%n", "\0001", "a\nb", "NIL", "EOF"));
    texts.addAll(List.of("é日本😀", "\u202e", "a b", "a_b", "a-b", "{}", "@", "x".repeat(300)));
    Random random = new Random(9);
    for (int i = 0; i < 10; i++) {
      texts.add(new String(random.ints(12, 0, 128).toArray(), 0, 12));
    }
    StringBuilder source = new StringBuilder("main :- true");
    StringBuilder clauses = new StringBuilder();
    StringBuilder expected = new StringBuilder();
    for (String text : texts) {
      String atom = "'" + escaped(text) + "'";
      source.append(", '*/':%s(%1$s, \"%s\", 1)".formatted(atom, escaped(text)));
      clauses.append(
          "%s(%1$s, Ünused, EOF) :- /* ??/ */ _ := EOF + 1, builtin:print(%1$s(Ünused)).\n"
              .formatted(atom));
      expected.append(text + "(\"" + text + "\")\n");
    }
    SourceFile file = SourceFile.of("\"*/??/\n.kl1", source + ".\n:- module '*/'.\n" + clauses);
    Executable.build(directory, Executable.OPTIMIZED, file).prints(expected.toString());
  }

  @Test
  void aLargeModuleIsSplit() throws IOException {
    StringBuilder source = new StringBuilder("main :- up(0, []).\n");
    source.append("up(N, L) :- N < 450 | square(N, S), down(N, [S|L]).\n");
    source.append("up(450, [Last|_]) :- builtin:print(Last).\n");
    for (int i = 0; i < 450; i++) {
      source.append("square(%s, S) :- S = %s.\n".formatted(i, i * i));
    }
    SourceFile file = SourceFile.of("t.kl1", source + "down(N, L) :- up(~(N + 1), L).");
    assertThat(Executable.compile(file)).contains("KL1_HUGE static void module_main_2(void)");
    Executable.build(directory, Executable.OPTIMIZED, file).prints("201601\n");
  }

  private static String escaped(String text) {
    return text.codePoints()
        .mapToObj(
            c ->
                c < ' ' || "'\"\\".indexOf(c) >= 0 ? "\\x%x\\".formatted(c) : Character.toString(c))
        .collect(Collectors.joining());
  }
}
