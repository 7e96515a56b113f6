package pek.grim.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pek.grim.machine.Runs;
import pek.grim.machine.Stop;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;

/** What is read, and what is refused. */
class ProgramTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          p :- q, !. q.           # 1:9: error: GRIM cannot run !/0, a cut: all clauses
          p :- q. q :- \\+ fail.  # 1:14: error: GRIM cannot run \\+/1, negation: it has to wait
          p :- not(fail).         # 1:6: error: GRIM cannot run not/1, negation
          p :- (p -> p ; true).   # 1:7: error: GRIM cannot run ->/2, a cut in disguise
          p :- (true ; write(a)). # 1:14: error: GRIM cannot run write/1, a side effect: branches
          p :- nl.                # 1:6: error: GRIM cannot run nl/0, a side effect
          p :- assertz(q).        # 1:6: error: GRIM cannot run assertz/1, a side effect
          p :- findall(X, p, X).  # 1:6: error: GRIM cannot run findall/3
          p :- G.                 # 1:6: error: G is used as a goal
          p :- 1.                 # 1:6: error: a goal must be
          X is X.                 # 1:1: error: is/2 is built in
          1 :- p.                 # 1:1: error: a clause's head must be
          p --> [a].              # 1:1: error: GRIM does not translate grammar rules
          :- assertz(p).          # 1:4: error: GRIM cannot obey this directive
          :- op(2000, xfx, a).    # 1:4: error:
          p :- q(.                # 1:8: error:
          """)
  void aRefusalHasItsPlaceAndReason(String program, String message) {
    assertThatThrownBy(() -> Runs.program(program, "p"))
        .isInstanceOf(SourceException.class)
        .hasMessageContaining("test.pl:" + message);
  }

  @Test
  void allRefusalsComeAtOnceInTheOrderOfTheText() {
    assertThatThrownBy(() -> Runs.program("q :- nl, nl.\np :- q, !.", "p, !"))
        .hasMessageFindingMatch("(?s)^<goal>:1:4.*test.pl:1:6.*test.pl:1:10.*test.pl:2:9");
  }

  @Test
  void onlyWhatTheGoalReachesMustBePure() {
    assertThat(Runs.audited(Runs.program("main :- p(X), write(X), !. p(1).", "p(X)")))
        .isEqualTo("X = 1");
  }

  @Test
  void aProgramMayDefineNamesThatTheLibraryOrPrologHas() {
    Program program =
        Runs.program(
            "select(mine, _, _). name(a, b).", "select(X, _, _), name(a, Y), permutation([1], P)");
    assertThat(Runs.audited(program)).isEqualTo("X = mine, Y = b, P = [1]");
  }

  @Test
  void endOfFileEndsTheText() {
    assertThat(Runs.audited(Runs.program("p(1). end_of_file. p(2). (", "p(X)"))).isEqualTo("X = 1");
  }

  @Test
  void aLaterFileReplacesAPredicateUnlessItIsDynamic() {
    List<SourceFile> files =
        List.of(
            SourceFile.of("a.pl", ":- dynamic q/1. p(1). q(1). p(2)."),
            SourceFile.of("b.pl", "p(3). q(2). p(4)."));
    Diagnostics diagnostics = new Diagnostics();
    assertThat(Runs.audited(Program.load(files, "p(X) ; q(X)", diagnostics)))
        .isEqualTo("X = 1 ; X = 2 ; X = 3 ; X = 4");
    assertThat(diagnostics.all())
        .singleElement()
        .satisfies(w -> assertThat(w.render()).startsWith("b.pl:1:1: warning: p/1 replaces"));
  }

  @Test
  void directivesChangeHowTheRestIsReadAndWritten() {
    String text =
        ":- op(200, xfy, to), mode(p(?)), set_prolog_flag(double_quotes, atom). p(a to \"B\").";
    assertThat(Runs.audited(Runs.program(text, "p(X), X = _ to \"B\""))).isEqualTo("X = a to 'B'");
  }

  @Test
  void aRunTimeErrorNamesItsLiteral() {
    Stop stop =
        Runs.run(Runs.program("p :- true,\n  q(1).", "p"), Runs.MACHINE).statistics().stop();
    assertThat(stop.diagnostic().render())
        .startsWith("test.pl:2:3: error: uncaught existence_error(procedure,q/1)");
  }
}
