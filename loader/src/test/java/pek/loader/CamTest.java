package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pek.compiler.ir.Passes;
import pek.emulator.EngineKind;
import pek.emulator.Usage;
import pek.emulator.cam.CamCoprocessor;
import pek.loader.common.Options;
import pek.microcode.Image;
import pek.microcode.Model;
import pek.terms.source.SourceFile;

/** The CAM unifier as a coprocessor, against the microcode alone. */
class CamTest {
  private static final Options PLAIN = Runs.OPTIONS;
  private static final Options CAM = PLAIN.withCamWords(CamCoprocessor.DEFAULT_WORDS);

  /** {@code choose} fails shallowly where that is compiled, through {@code unify_softly}. */
  private static final String PROGRAM =
      """
      unify(X, X).
      choose(X, X, yes) :- !.
      choose(_, _, no).
      doubled(0, T, T) :- !.
      doubled(N, T, D) :- M is N - 1, doubled(M, g(T, T), D).
      numbers(0, T, T) :- !.
      numbers(N, [N|L], T) :- M is N - 1, numbers(M, L, T).
      :- mode(out(+, -)).
      out(T, f(T)).
      """;

  /** A session that runs one goal after another. */
  private static final class Runner {
    final StringWriter out = new StringWriter();
    final Session session;

    Runner(Image image, Options options) {
      session = new Session(image, options, out);
    }

    Runs.Result run(String goal) {
      return Runs.run(session, goal, out);
    }

    long count(String counter) {
      return session.machine().coprocessorUsage().count(counter);
    }
  }

  private static Options mode(Options options, String mode) {
    return switch (mode) {
      case "interpreted" -> options.withInterpret(true);
      case "optimised" -> options.withPasses(Passes.level(Passes.HIGHEST_LEVEL));
      default -> options;
    };
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Runs.EXAMPLES)) {
      return files.filter(file -> file.toString().endsWith(".pl")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleAnswersTheSameAndIsAtMostFivePercentSlower(Path file) throws IOException {
    Matcher usage =
        Pattern.compile("pek \\w+ examples/\\S+ -g '([^']*)'").matcher(Files.readString(file));
    assertThat(usage.find()).as("a command line in the comment").isTrue();
    for (String mode : List.of("compiled", "interpreted", "optimised")) {
      Image image = Runs.example(file.getFileName().toString(), mode(PLAIN, mode));
      Runs.Result plain = Runs.run(image, usage.group(1), mode(PLAIN, mode));
      Runs.Result fast = Runs.run(image, usage.group(1), mode(CAM, mode));
      assertThat(fast.text() + fast.output()).isEqualTo(plain.text() + plain.output());
      assertThat(fast.timeNs()).as(mode).isLessThanOrEqualTo(plain.timeNs() * 105 / 100);
      if (fast.steps() < 1_000_000) {
        assertThat(Runs.run(image, usage.group(1), mode(CAM, mode).withEngine(EngineKind.STEP)))
            .isEqualTo(fast);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"compiled, 32", "interpreted, 1", "optimised, 3"})
  void randomPairsAgreeWithTheMicrocodeAndAFailureBindsNothing(String mode, int budget) {
    Options plainOptions = mode(PLAIN, mode);
    String microcode = ".const CAM_BUDGET = " + budget + "\n.include \"cam.uasm\"\n";
    Image image =
        new Toolchain(plainOptions)
            .build(List.of(SourceFile.of("test.pl", PROGRAM), SourceFile.of("b.uasm", microcode)));
    Runner plain = new Runner(image, plainOptions);
    Runner large = new Runner(image, mode(CAM, mode));
    Runner small = new Runner(image, plainOptions.withCamWords(12));
    long bindings = 0;
    long clashes = 0;
    long overflows = 0;
    for (int seed = 0; seed < Integer.getInteger("pek.cam.pairs", 24); seed++) {
      TermPairs pair = new TermPairs(100L * seed + budget, true);
      List<String> goals = new ArrayList<>(pair.preparation);
      String terms = pair.first + ", " + pair.second;
      goals.add(seed % 2 == 0 ? "choose(" + terms + ", R)" : "(unify(" + terms + ") ; true)");
      String goal = String.join(", ", goals);
      String expected = plain.run(goal).text();
      assertThat(large.run(goal).text()).as(goal).isEqualTo(expected);
      assertThat(small.run(goal).text()).as(goal).isEqualTo(expected);
      bindings += large.count("bindings");
      clashes += large.count("clashes");
      overflows += small.count(CamCoprocessor.OVERFLOWS);
    }
    assertThat(List.of(bindings, clashes, overflows)).allMatch(count -> count > 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"compiled", "interpreted", "optimised"})
  void cyclicAndDoubledTermsEndByEveryEntry(String mode) {
    Options options = mode(CAM, mode).withMaxSteps(100_000);
    Runner runner = new Runner(Runs.prolog(PROGRAM, options), options);
    for (String terms :
        List.of(
            "_A = f(_A), _B = f(f(_B))",
            "_A = f(_A, _A, a), _B = f(_C, _B, a), _C = f(_B, _A, a)",
            "_A = [1,2|_A], _B = [1,2,1,2|_B]",
            "_A = [_A|_A], _B = [_B,_B|_B]",
            "numbers(100, _A, _A), numbers(100, _B, _B)",
            "doubled(60, _, _A), doubled(60, a, _B)")) {
      for (String entry :
          List.of("_A = _B", "unify(_A, _B)", "choose(_A, _B, _R), _R == yes", "out(_A, f(_B))")) {
        assertThat(runner.run(terms + ", " + entry).text()).as(terms + entry).isEqualTo("true");
        assertThat(runner.count(Usage.STARTS)).isEqualTo(1);
      }
      assertThat(runner.run(terms + ", choose(h(X, _A, a), h(1, _B, b), R), var(X), X = 2").text())
          .isEqualTo("X = 2, R = no");
    }
  }

  @Test
  void aUnificationWithinTheBudgetTakesOneMoreStep() {
    Image image = Runs.prolog(PROGRAM, PLAIN);
    String goal = "numbers(32, _A, []), numbers(32, _B, []), unify(_A, _B)";
    Runs.Result plain = Runs.run(image, goal, PLAIN);
    Runner cam = new Runner(image, CAM);
    Runs.Result counted = cam.run(goal);
    assertThat(counted.steps()).isEqualTo(plain.steps() + 1);
    assertThat(counted.timeNs()).isEqualTo(plain.timeNs() + 120);
    assertThat(cam.count(Usage.STARTS)).isZero();
    cam.run(goal.replace("32", "33"));
    assertThat(cam.count(Usage.STARTS)).isEqualTo(1);
  }

  @Test
  void theCapacityIsExact() {
    Image image = Runs.prolog(PROGRAM, PLAIN);
    String goal = "numbers(100, _A, T), numbers(100, _B, end), unify(_A, _B)";
    Runner roomy = new Runner(image, CAM);
    roomy.run(goal);
    int nodes = (int) roomy.count("nodes");
    for (int lack = 0; lack < 3; lack++) {
      Runner tight = new Runner(image, PLAIN.withCamWords(nodes - lack));
      assertThat(tight.run(goal).text()).isEqualTo("T = end");
      assertThat(tight.count(CamCoprocessor.OVERFLOWS)).isEqualTo(Math.min(lack, 1));
    }
  }

  @Test
  void figure7IsAHundredTimesFasterOnBothModels() {
    Image image = Runs.example("figure7.pl", PLAIN);
    Runs.Result cam = Runs.run(image, "p1(g(X, X))", CAM);
    assertThat(Runs.run(image, "p1(g(X, X))", PLAIN).timeNs()).isGreaterThan(100 * cam.timeNs());
    assertThat(Runs.run(image, "p1(g(X, X))", CAM.withModel(Model.PEK_1984))).isEqualTo(cam);
  }
}
