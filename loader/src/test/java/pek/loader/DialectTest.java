package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What changes how a program's text is read: the dialect, the flag iso and term_expansion/2. */
class DialectTest extends InFolder {
  private static final String SWI_PROGRAM =
      """
      :- use_module(library(dcg/basics)).
      :- meta_predicate '>>'(?, 0).
      pair(A/B) --> "(", sequence(integer, ",", [A, B]), ")", { write("pair ") }.
      half(Text, X) :- string_codes(Text, Codes), phrase((" ", pair(E)), Codes), X is E.
      """;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anOptionOrADirectiveChoosesSwi(boolean byOption) {
    files.options = files.options.withSwi(byOption);
    files.program((byOption ? "" : ":- expects_dialect(swi).\n") + SWI_PROGRAM);
    assertThat(
            files.output(
                "half(\" (4,2)\", X), number_codes(Y, \"7\"), name(Y, [55]), name(_, \"a\"), write(X-Y)"))
        .isEqualTo("pair 2-7");
    assertThat(files.warnings).isEmpty();
  }

  @Test
  void printingCodesGetsOneWarningUnlessTheProgramAsksForThem() {
    String program = "p :- write([97]).\nq :- write(\"a\"), writeln(\"b\").";
    assertThat(files.program(program).warnings)
        .singleElement()
        .asString()
        .contains(":2:", "--dialect swi");
    assertThat(files.program(":- set_prolog_flag(double_quotes, codes).\n" + program).warnings)
        .isEmpty();
  }

  @Test
  void theFlagIsoHoldsForTheTextThatFollows() {
    assertThat(files.errors("p(a :- b).\n:- set_prolog_flag(iso, true).\np(c :- d).\np(1e3)."))
        .satisfiesExactly(
            first -> assertThat(first).contains(":3:", "priority 999"),
            second -> assertThat(second).contains(":4:", "no number"));
  }

  @Test
  void unitTestsRunWithTheirOptions() {
    files.program(
        """
        :- begin_tests(lists).
        test(plain) :- true.
        test(same, X == 1) :- X = 1.
        test(differs, [true(X == 2)]) :- X = 1.
        test(fails, fail) :- fail.
        test(each, [forall(member(X, [1, a]))]) :- integer(X).
        test(all, all(X == [1, 2])) :- member(X, [1, 2]).
        test(raises, error(instantiation_error)) :- atom_length(_, _).
        test(quiet, throws(_)) :- true.
        test(later, blocked(why)) :- fail.
        :- end_tests(lists).
        """);
    assertThat(files.answers("run_tests")).isEqualTo("false");
    assertThat(files.err.toString().lines())
        .containsExactly(
            "error: the test differs failed",
            "error: the test each failed",
            "error: the test quiet failed",
            "% 3 of 9 tests failed");
  }

  @Test
  void termExpansionMakesClausesRulesAndDirectives() {
    files.program(
        """
        twice(0).
        term_expansion(twice(X), [n(X), n(Y)]) :- Y is 2 * X.
        term_expansion((:- word(W)), [(:- dynamic(seen/1)), (word(X, X) --> [W])]).
        term_expansion(broken, _) :- throw(oops).
        twice(2).
        :- word(a).
        broken.
        """);
    assertThat(files.answers("twice(0), broken, \\+ seen(_), phrase(word(1, A), L), n(X)"))
        .isEqualTo("A = 1, L = [a], X = 2 ; A = 1, L = [a], X = 4");
    assertThat(files.warnings).singleElement().asString().contains(":7:", "oops");
  }
}
