package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The results and errors of the built-in predicates, on pek and on its peers. See {@link Cases}.
 */
class BuiltinsTest {
  @TempDir Path directory;

  /** The topics for which each peer is the oracle. */
  enum Suite {
    ISO(
        List.of(
            "control", "terms", "database", "arithmetic", "atoms", "streams", "syntax", "strict"),
        List.of("gprolog", "--init-goal", "consult('harness.pl'), (main ; true), halt")),
    LIBRARY(
        List.of("lists", "everyday", "format", "grammars", "swi"),
        List.of(
            "swipl",
            "-q",
            "-f",
            "none",
            "-g",
            "set_prolog_flag(double_quotes, codes), use_module(library(dcg/basics)), use_module(library(dcg/high_order)), (main ; true)",
            "-t",
            "halt",
            "harness.pl"));

    private final List<String> topics;
    private final List<String> command;

    Suite(List<String> topics, List<String> command) {
      this.topics = topics;
      this.command = command;
    }
  }

  private Cases cases(Suite suite) {
    return Cases.read(directory, suite.topics.toArray(String[]::new));
  }

  private static void assertPasses(Cases cases, String program) {
    Runs.Result result = Runs.run(program, "main", Runs.OPTIONS);
    assertThat(result.text()).isEqualTo("false");
    assertThat(cases.mismatches(result.output(), false)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void compiled(Suite suite) {
    Cases cases = cases(suite);
    assertPasses(cases, cases.asClauses());
  }

  @ParameterizedTest
  @EnumSource
  void called(Suite suite) throws IOException {
    Cases cases = cases(suite);
    assertPasses(cases, cases.asData(false));
  }

  @ParameterizedTest
  @EnumSource
  void oracleAgrees(Suite suite) throws IOException, InterruptedException {
    Cases cases = cases(suite);
    Files.writeString(directory.resolve("harness.pl"), cases.asData(true));
    assertThat(cases.mismatches(Oracle.run(directory, suite.command), true)).isEmpty();
  }
}
