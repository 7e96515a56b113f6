package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Kl1CommandTest {
  private static final String ECHO =
      """
      main :- unix:argv(Args), klicio:klicio([stdin(normal([gett(T)]))]), check(T, Args).
      check(ok(X), Args) :- builtin:print([X|Args]).
      """;

  @TempDir Path directory;

  private record Result(int status, String out, String err) {}

  private static Result kl1(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] line =
        Stream.concat(Stream.of("kl1"), Stream.of(arguments).map(String::valueOf))
            .toArray(String[]::new);
    int status =
        Main.run(line, new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err);
    return new Result(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  private static Result withCompiler(String input, Object... arguments) {
    Result result = kl1(input, arguments);
    assumeTrue(
        !result.err().contains("no C compiler") || "true".equals(System.getenv("CI")),
        "needs a C compiler");
    return result;
  }

  private Path source(String text) throws IOException {
    return Files.writeString(directory.resolve("p.kl1"), text);
  }

  @Test
  void runPassesOnInputAndArguments() throws IOException {
    Path stats = directory.resolve("stats.json");
    Result result =
        withCompiler(
            "ok(1).", "run", source(ECHO), "--heap", "0", "--stats", stats, "--", "--heap", "a b");
    assertThat(result.out()).isEqualTo("[1,\"--heap\",\"a b\"]\n");
    assertThat(result.err()).startsWith("% 2 reductions, ").hasLineCount(1);
    assertThat(result.status()).isZero();
    assertThat(stats).content().contains("\"reductions\": 2,");
  }

  @Test
  void aFailureExitsWith3() throws IOException {
    Path file = source(ECHO);
    assertThat(withCompiler("no.", "run", "-q", file))
        .isEqualTo(new Result(3, "", file + ":2: error: failure: main:check(no,[])\n"));
  }

  @Test
  void buildMakesAnExecutable() throws IOException {
    Path executable = directory.resolve("hello");
    assertThat(withCompiler("", "build", source("main :- builtin:print(hi)."), "-o", executable))
        .isEqualTo(new Result(0, "", ""));
    assertThat(new ProcessBuilder(executable.toString()).start().getInputStream())
        .hasContent("hi\n");
  }

  @Test
  void emitWritesTheRuntimeUnlessToldNotTo() throws IOException {
    assertThat(kl1("", "emit", source(ECHO)).out()).contains("module_main(void)", "int kl1_main(");
    assertThat(kl1("", "emit", source(ECHO), "--no-runtime").out())
        .contains("module_main(void)", "#include \"kl1.h\"")
        .doesNotContain("int kl1_main(");
  }

  @Test
  void badUsageAndBadInputAreRefused() throws IOException {
    Path file = source("main :- p.");
    refused(kl1("", file), "expected run, build or emit");
    refused(kl1("", "run"), "no input file");
    refused(kl1("", "build", file), "build needs -o");
    refused(kl1("", "emit", file, "--heap", "1K"), "kl1 emit does not take --heap");
    refused(kl1("", "run", file, "--heap", "lots"), "--heap takes a size");
    refused(kl1("", "build", file, "-o", file), "it is an input");
    refused(kl1("", "run", file), "p.kl1:1:9: error: undefined predicate p/0");
  }

  private static void refused(Result result, String message) {
    assertThat(result.err()).contains(message);
    assertThat(result.status()).isEqualTo(Status.REFUSED);
  }
}
