package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class Kl1CommandTest extends InDirectory {
  private static final String ECHO =
      """
      main :- unix:argv(Args), klicio:klicio([stdin(normal([gett(T)]))]), check(T, Args).
      check(ok(X), Args) :- builtin:print([X|Args]).
      """;

  private static Pek kl1(String input, Object... arguments) {
    return Pek.piped(input, "kl1", List.of(arguments));
  }

  private static Pek withCompiler(String input, Object... arguments) {
    Pek result = kl1(input, arguments);
    Tools.require(!result.err().contains("no C compiler"), "needs a C compiler");
    return result;
  }

  private Path source(String text) throws IOException {
    return file("p.kl1", text);
  }

  @Test
  void runPassesOnInputAndArguments() throws IOException {
    Path stats = dir.resolve("stats.json");
    Pek result =
        withCompiler(
            "ok(1).", "run", source(ECHO), "--heap", "0", "--stats", stats, "--", "--heap", "a b");
    assertThat(result.out()).isEqualTo("[1,\"--heap\",\"a b\"]\n");
    assertThat(result.err()).startsWith("% 2 reductions, ").hasLineCount(1);
    assertThat(result.status()).isZero();
    assertThat(stats).content().contains("\"reductions\": 2,");
    assertThat(Schemas.KL1_STATS.errors(Pek.JSON.readTree(Files.readString(stats)))).isEmpty();
  }

  @Test
  void aFailureExitsWith3() throws IOException {
    Path file = source(ECHO);
    assertThat(withCompiler("no.", "run", "-q", file))
        .isEqualTo(new Pek(3, "", file + ":2: error: failure: main:check(no,[])\n"));
  }

  @Test
  void statisticsOnStandardOutputHaveItToThemselves() throws IOException {
    Pek result = withCompiler("ok(1).", "run", source(ECHO), "--stats", "-").ends(0, "[1]\n");
    assertThat(result.out()).hasLineCount(1);
    assertThat(result.json().get("outcome").asString()).isEqualTo("success");
  }

  @Test
  void buildMakesAnExecutable() throws IOException {
    Path executable = dir.resolve("hello");
    assertThat(withCompiler("", "build", source("main :- builtin:print(hi)."), "-o", executable))
        .isEqualTo(new Pek(0, "", ""));
    assertThat(new ProcessBuilder(executable.toString()).start().getInputStream())
        .hasContent("hi\n");
  }

  @Test
  void anExecutableReplacesItsStatisticsWhole() throws Exception {
    Path executable = dir.resolve("idle");
    withCompiler("", "build", source("main."), "-o", executable).ends(0);
    Path stats = file("s.json", "old");
    Path held = Files.createLink(dir.resolve("held"), stats);
    Pek.finish(new ProcessBuilder(Pek.words(executable, "--stats", stats)).start()).ends(0);
    assertThat(stats).content().contains("pek-kl1-stats");
    assertThat(held).as("the old file was not written to").hasContent("old");
    assertThat(dir.toFile().list()).containsExactlyInAnyOrder("idle", "p.kl1", "s.json", "held");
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
    kl1("", file).ends(2, "expected run, build or emit");
    kl1("", "run").ends(2, "no input file");
    kl1("", "build", file).ends(2, "build needs -o");
    kl1("", "emit", file, "--heap", "1K").ends(2, "kl1 emit does not take --heap");
    kl1("", "run", file, "--heap", "lots").ends(2, "--heap takes a size");
    kl1("", "build", file, "-o", file).ends(2, "it is an input");
    kl1("", "run", file, "--stats", file).ends(2, "it is an input");
    kl1("", "run", file).ends(2, "p.kl1:1:9: error: undefined predicate p/0");
  }
}
