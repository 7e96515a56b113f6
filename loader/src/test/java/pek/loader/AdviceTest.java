package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pek.loader.common.Options;
import pek.loader.common.Outcome;

/** Uncaught errors say what they mean. */
class AdviceTest {
  private static final String PROGRAM =
      "father(a, b).\ngrand(X) :- father(X, Y), fathr(Y, _).\nask :- known(_) ; assertz(known(a)).";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          grand(_)              | fathr/2 is not defined; did you mean father/2?
          father(_)             | father/1 is not defined, but there is father/2
          lenght([], _)         | did you mean length/2?
          writln(a)             | did you mean writeln/1 or writeln/2?
          qqqqqq                | qqqqqq/0 is not defined
          setarg(1, f(a), b)    | keep values that change
          assertz(father(b, c)) | declare :- dynamic(father/2).
          assertz(atom(a))      | atom/1 is built in
          _ is _ + 1            | a variable is still unbound where a value is needed
          ask                   | before it is asserted, declare :- dynamic(known/1).
          _ is 4 / 2 mod 2      | / and ** give floats; use // and ^, or --dialect swi
          _ is two              | two/0 is not a number or an arithmetic function
          arg(_, f(a), _)       | only under --dialect swi
          """)
  void theMessageEndsInPlainWords(String goal, String end) {
    assertThat(Runs.answers(PROGRAM, goal)).endsWith(end);
  }

  @ParameterizedTest
  @CsvSource({"false, test.pl:2: grand/1", "true, grand/1"})
  void aLastCallIsTracedToItsClause(boolean interpret, String caller) {
    Options options = Runs.OPTIONS.withInterpret(interpret);
    Outcome end = Runs.run(PROGRAM, "grand(_)", options).end();
    assertThat(((Outcome.Stopped) end).where()).startsWith("  it is used in " + caller + "\n");
  }
}
