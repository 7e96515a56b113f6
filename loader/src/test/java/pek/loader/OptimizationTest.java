package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Writer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pek.compiler.ir.Passes;
import pek.loader.common.Options;
import pek.loader.common.Outcome;
import pek.microcode.Image;

/**
 * What the optimiser gains, in simulated figures. {@link RandomProgramsTest} checks its answers.
 */
class OptimizationTest {
  private static final String PROGRAM =
      """
      :- mode second(?, +), split(+, +, -, -), sign(+, -).
      second(_, a). second(_, b). second(_, c).
      sum(A, B, S) :- C is A + B, D is C * 2, S is D - A.
      nested(f(g(X), h(Y)), X, Y).
      split(Y, [X|L], [X|L1], L2) :- X =< Y, !, split(Y, L, L1, L2).
      split(Y, [X|L], L1, [X|L2]) :- split(Y, L, L1, L2).
      split(_, [], [], []).
      has(X, [X|_]).
      has(X, [_|T]) :- has(X, T).
      max(X, Y, X) :- X >= Y.
      max(X, Y, Y) :- X < Y.
      sign(X, S) :- X < 0, !, S = minus.
      sign(_, plus).
      swap(f(A), f(_)) :- pair(1, A, _).
      pair(A, B, A-B).
      """;

  private static Session firstAnswer(Image image, String goal, Options options) {
    Session session = new Session(image, options, Writer.nullWriter());
    session.start(goal, null);
    assertThat(session.next()).isInstanceOf(Outcome.Answer.class);
    return session;
  }

  private static Session example(String file, String goal, int level) {
    Options options = Runs.OPTIONS.withPasses(Passes.level(level));
    return firstAnswer(Runs.example(file, options), goal, options);
  }

  @Test
  void reverse30TakesAtMost6500Steps() {
    assertThat(example("reverse.pl", "reverse30(_)", 3).machine().steps())
        .isLessThanOrEqualTo(6500);
  }

  @Test
  void shallowBacktrackingDoublesTheSpeedOfQuickSort() {
    assertThat(example("qsort.pl", "qsort50(_)", 2).machine().timeNs() * 2)
        .isLessThanOrEqualTo(example("qsort.pl", "qsort50(_)", 0).machine().timeNs());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void aCleanupKnowsWhetherItsGoalLeftAChoicePoint(int level) {
    Options options = Runs.OPTIONS.withPasses(Passes.level(level));
    Image image = Runs.prolog(PROGRAM, options);
    assertThat(firstAnswer(image, "call_cleanup(sum(1, 2, _), true)", options).hasAlternatives())
        .isFalse();
    Runs.Result result = Runs.run(image, "call_cleanup(has(X, [a, b]), write(c))", options);
    assertThat(result.text()).startsWith("X = a ; uncaught representation_error(pending_cleanup)");
    assertThat(result.output()).isEqualTo("c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          best-index         # second(1, c)
          registers          # sum(1, 2, _)
          nested-heads       # nested(f(g(1), h(2)), _, _)
          shallow            # split(2, [1,2,3], _, _)
          cheap-retry        # has(c, [a,b,c])
          exclusive-guards   # max(2, 1, _)
          check-first        # split(0, [1,2,3], _, _)
          no-undo            # sign(1, _)
          common-unification # split(0, [1,2,3], _, _)
          register-order     # swap(f(1), f(2))
          """)
  void eachPassSavesSteps(String pass, String goal) {
    Options with = Runs.OPTIONS.withPasses(Passes.level(2));
    Options without = with.withPasses(with.passes().without(List.of(pass)));
    assertThat(firstAnswer(Runs.prolog(PROGRAM, with), goal, with).machine().steps())
        .isLessThan(firstAnswer(Runs.prolog(PROGRAM, without), goal, without).machine().steps());
  }
}
