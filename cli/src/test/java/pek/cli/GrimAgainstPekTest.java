package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pek.grim.machine.Configuration;
import pek.grim.machine.Simulation;
import pek.grim.machine.Statistics;
import pek.grim.program.Program;
import pek.loader.Session;
import pek.loader.Toolchain;
import pek.loader.common.Options;
import pek.loader.common.Outcome;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceFile;

/** The two machines share only a reader, and must find the same multiset of solutions. */
class GrimAgainstPekTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("pek.root"), "examples");
  private static final Pattern UNBOUND = Pattern.compile("_G?[0-9]+");
  private static final int PROGRAMS = Integer.getInteger("grim.programs", 40);
  private static final List<Configuration> MACHINES =
      List.of(
          Configuration.of(1),
          Configuration.of(16),
          Configuration.of(1).withUnits(2, 7, 3, 1),
          Configuration.of(1).withUnits(1, 2, 64, 5));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          grim/append.pl       | append(X, Y, [1,2,3,4])
          grim/append.pl       | append([A,B], Y, Z)
          grim/cousin.pl       | cousin(X, Y)
          grim/queens.pl       | queens(6, Q)
          grim/permutations.pl | perm([a,b,a,c,d], P)
          grim/colouring.pl    | australia(Map)
          zebra.pl             | zebra(Owner, Drinker)
          reverse.pl           | reverse30(R)
          """)
  void theExamples(String name, String goal) {
    SourceFile file = SourceFile.read(EXAMPLES.resolve(name), null);
    List<String> expected = onPek(file, goal).orElseThrow();
    assertThat(expected).isNotEmpty();
    assertGrimFinds(expected, file, goal);
  }

  @Test
  void arithmetic() {
    StringBuilder text = new StringBuilder();
    for (String operator : "// div mod rem gcd /\\ \\/ xor << >>".split(" ")) {
      text.append("e(" + operator + "(X, Y)) :- i(X), i(Y).\n");
    }
    for (String operator : "+ - * / min max".split(" ")) {
      text.append("e(" + operator + "(X, Y)) :- n(X), n(Y).\n");
    }
    for (String operator : "+ - abs sign float floor ceiling truncate".split(" ")) {
      text.append("e(" + operator + "(X)) :- n(X).\n");
    }
    text.append(
        "e(X ^ 3) :- n(X). e(X ** -2) :- n(X). e(sqrt(abs(X))) :- n(X). e(\\ X) :- i(X).\n");
    text.append("i(-7). i(-1). i(2). i(6). n(X) :- i(X). n(-2.5). n(2.0).\n");
    SourceFile file = SourceFile.of("arithmetic.pl", text.toString());
    assertGrimFinds(onPek(file, "e(E), V is E").orElseThrow(), file, "e(E), V is E");
  }

  @Test
  void seededRandomPrograms() {
    int compared = 0;
    int withSeveralSolutions = 0;
    for (int seed = 1; seed <= PROGRAMS; seed++) {
      PureProgram program = new PureProgram(seed);
      SourceFile file = SourceFile.of("seed" + seed + ".pl", program.text);
      Optional<List<String>> expected = onPek(file, program.goal);
      if (expected.isPresent()) {
        assertGrimFinds(expected.get(), file, program.goal);
        compared++;
        withSeveralSolutions += expected.get().size() > 1 ? 1 : 0;
      }
    }
    assertThat(compared).isGreaterThan(PROGRAMS * 2 / 3);
    assertThat(withSeveralSolutions).isGreaterThan(PROGRAMS / 3);
  }

  /** Empty for a very long search, or a cyclic answer, which each machine may cut elsewhere. */
  private static Optional<List<String>> onPek(SourceFile file, String goal) {
    Options options = Options.DEFAULT.withMaxSteps(10_000_000);
    Session session =
        new Session(new Toolchain(options).build(List.of(file)), options, new StringWriter());
    session.start(goal, null);
    List<String> answers = new ArrayList<>();
    Outcome outcome = session.next();
    for (; outcome instanceof Outcome.Answer answer; outcome = session.next()) {
      if (answer.text().contains("...") || answers.size() == 2000) {
        return Optional.empty();
      }
      answers.add(answer.text());
    }
    if (outcome instanceof Outcome.Stopped stopped) {
      assertThat(stopped.reason()).as(stopped.message()).isEqualTo(Outcome.Reason.STEP_LIMIT);
      return Optional.empty();
    }
    return Optional.of(multiset(answers));
  }

  private static void assertGrimFinds(List<String> expected, SourceFile file, String goal) {
    Program program = Program.load(List.of(file), goal, new Diagnostics());
    for (Configuration machine : MACHINES) {
      for (boolean streams : new boolean[] {true, false}) {
        List<String> answers = new ArrayList<>();
        Statistics run =
            new Simulation(program, machine.withStreams(streams))
                .run(found -> answers.add(found.text()));
        assertThat(multiset(answers))
            .as("%s?- %s.\n%s", file.text(), goal, run.configuration())
            .isEqualTo(expected);
        assertThat(run.stop()).isNull();
        assertThat(run.population().totalFreed()).isEqualTo(run.population().totalMade());
      }
    }
  }

  private static List<String> multiset(List<String> answers) {
    return answers.stream().map(GrimAgainstPekTest::renamed).sorted().toList();
  }

  private static String renamed(String answer) {
    Map<String, String> names = new HashMap<>();
    return UNBOUND
        .matcher(answer)
        .replaceAll(name -> names.computeIfAbsent(name.group(), unused -> "_" + names.size()));
  }
}
