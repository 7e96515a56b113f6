package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pek.compiler.ir.Passes;
import pek.loader.common.Options;

/** A call that breaks a mode declaration gets the right answer or an error that says so. */
class ModesTest {
  private static final String PROGRAM =
      """
      :- mode(app(+, +, -)).
      app([], Y, Y).
      app([H|X], Y, [H|Z]) :- app(X, Y, Z).
      :- mode first(?, +), sign(+, -).
      first(X, f(X, _)).
      sign(X, plus) :- X > 0, !.
      sign(_, other).
      """;

  private static final String BROKEN =
      "uncaught instantiation_error: the call breaks the mode declaration of ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          app([1], [2], [1,2])       # true
          app([1], [2], [1,3])       # false
          app([1], [2], [A|B])       # A = 1, B = [2]
          A = B, app([1], [], B)     # A = [1], B = [1]
          app([], _A, _A)            # true
          _A = _B, app([], _A, _B)   # true
          app(foo, [], _)            # false
          sign(1, other)             # true
          app(A, [], [])             # A = [] ; BROKEN app/3: argument 1 is + but unbound
          app([1|_], [], [1,2])      # BROKEN app/3: argument 1 is + but unbound
          first(_, _)                # BROKEN first/2: argument 2 is + but unbound
          """)
  void isNeverWrong(String goal, String expected) {
    for (int level = 0; level <= Passes.HIGHEST_LEVEL; level++) {
      Options options = Runs.OPTIONS.withPasses(Passes.level(level));
      assertThat(Runs.run(PROGRAM, goal, options).text())
          .as("-O" + level)
          .isEqualTo(expected.replace("BROKEN ", BROKEN));
    }
  }
}
