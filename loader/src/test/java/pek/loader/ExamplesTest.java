package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import pek.compiler.ir.Passes;
import pek.emulator.EngineKind;
import pek.loader.common.Options;
import pek.microcode.Model;

/** The example programs, against SWI-Prolog and on both models and engines. */
class ExamplesTest {
  /** Each goal binds A, and is small enough for the 1984 model. */
  static Stream<Arguments> examples() {
    return Stream.of(
        Arguments.of("append.pl", "app([1,2], [3], A)"),
        Arguments.of("reverse.pl", "reverse30(A)"),
        Arguments.of("qsort.pl", "qsort50(A)"),
        Arguments.of("queens.pl", "queens(8, A)"),
        Arguments.of("tak.pl", "tak(12, 8, 4, A)"),
        Arguments.of("zebra.pl", "zebra(O, D), A = O-D"),
        Arguments.of("deriv.pl", "d((x+1)*(x^2+2)/log(x) - exp(-(x*x)), x, A)"),
        Arguments.of("sieve.pl", "primes(300, A)"));
  }

  private static Runs.Result run(String file, String goal, Options options) {
    Runs.Result result = Runs.run(Runs.example(file, options), printing(goal), options);
    assertThat(result.text()).isEqualTo("false");
    return result;
  }

  private static String printing(String goal) {
    return goal + ", writeq(A), nl, fail";
  }

  @ParameterizedTest
  @MethodSource("examples")
  void givesTheAnswersOfSwiProlog(String file, String goal, @TempDir Path directory)
      throws Exception {
    // SWI-Prolog has no mode declarations.
    String text = Files.readString(Runs.EXAMPLES.resolve(file)).replaceAll("(?m)^:- mode.*$", "");
    Path copy = Files.writeString(directory.resolve(file), text);
    String expected = Oracle.swipl(copy, "(" + printing(goal) + " ; true)").replace(" ", "");
    assertThat(expected.lines()).hasSize(file.equals("queens.pl") ? 92 : 1);
    for (Options options :
        new Options[] {
          Runs.OPTIONS, Runs.OPTIONS.withInterpret(true), Runs.OPTIONS.withPasses(Passes.level(3))
        }) {
      assertThat(run(file, goal, options).output().replace(" ", "")).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void takesTheSameStepsOnBothModelsAndEngines(String file, String goal) {
    Options other = Runs.OPTIONS.withModel(Model.PEK_1984).withEngine(EngineKind.STEP);
    assertThat(run(file, goal, other)).isEqualTo(run(file, goal, Runs.OPTIONS));
  }
}
