package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pek.microcode.Model;

/** Loading into a machine that is running, and one goal after another. */
class ConsultTest extends InFolder {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void loadingAgainReplacesWhatTheFileDefined(boolean interpret) {
    files.options = files.options.withInterpret(interpret);
    String part = files.write("part.pl", "p(1). gone. :- dynamic(d/1). d(1).");
    files.program(":- [part].\nq(X) :- p(X).\nr :- gone.");
    assertThat(files.answers("assertz(d(9)), q(X), r")).isEqualTo("X = 1");

    files.write("part.pl", "p(2). p(3). :- dynamic(d/1). d(2).");
    assertThat(files.answers("ensure_loaded(" + part + "), q(X)")).isEqualTo("X = 1");
    assertThat(files.answers("consult(" + part + "), q(X), d(Y)"))
        .isEqualTo("X = 2, Y = 2 ; X = 3, Y = 2");
    assertThat(files.answers("r")).contains("existence_error(procedure,gone/0)");

    files.write("part.pl", ":- dynamic(p/1). p(4). gone.");
    assertThat(files.answers("[" + part + "], assertz(p(5)), r, q(X)")).isEqualTo("X = 4 ; X = 5");
    assertThat(files.answers("G = [" + part + "], G, q(X), X \\== 4")).isEqualTo("false");
    assertThat(files.err).hasToString("");
  }

  @Test
  void filesAddToDynamicAndMultifilePredicatesAndReplaceOthers() {
    files.program(":- dynamic(d/1), multifile(m/1).\nd(1). m(1). s(1).");
    String more = files.write("more.pl", "d(2). m(2). s(2).");
    files.answers("consult([" + more + ", " + more + "])");
    assertThat(files.answers("d(X) ; m(X) ; s(X)"))
        .isEqualTo("X = 1 ; X = 2 ; X = 1 ; X = 2 ; X = 2");
    assertThat(files.err.toString().lines()).singleElement().asString().contains("s/1 replaces");
  }

  @Test
  void directivesRunInsideTheGoalWithItsOperators() {
    files.write("sub/inner.pl", ":- write(inner).");
    String outer =
        files.write(
            "sub/outer.pl",
            """
            :- initialization(write(done)).
            :- File = inner, consult(File).
            :- fail.
            :- throw(oops).
            :- if(current_predicate(old/0)).
            p(a likes b).
            :- endif.
            """);
    files.program(":- op(700, xfx, likes).\nold.");
    assertThat(files.answers("(N = 1 ; N = 2), ensure_loaded(" + outer + "), p(X likes _)"))
        .isEqualTo("N = 1, X = a ; N = 2, X = a");
    assertThat(files.out).hasToString("innerdone");
    assertThat(files.err.toString())
        .contains("outer.pl:3: warning: the directive failed", "outer.pl:4: warning:");
  }

  @Test
  void aFileWithErrorsChangesNothing() {
    files.program("p(1).");
    String main = files.write("main.pl", ":- op(200, xfy, to).\np(2).\np(.");
    assertThat(files.answers("catch(consult(" + main + "), _, true), p(X), Y = to(a,b)"))
        .isEqualTo("X = 1, Y = to(a,b)");
    assertThat(files.err.toString()).contains("main.pl:3:3: error:");
    assertThat(files.answers("consult(nowhere)")).contains("existence_error(source_sink,nowhere)");
    assertThat(files.answers("consult([_])")).contains("instantiation_error");
  }

  @Test
  void aListAsAGoalLeavesTheProgramsOwnConsultAlone() {
    String part = files.write("part.pl", "p(1).");
    files.program("consult(mine).");
    assertThat(files.answers("call([" + part + "]), p(X), call(consult, Y)"))
        .isEqualTo("X = 1, Y = mine");
  }

  @Test
  void userIsStandardInput() {
    files.input = "p(1).\nend_of_file.\nq(2).";
    assertThat(files.load().answers("[user], [user], p(X), q(Y)")).isEqualTo("X = 1, Y = 2");
  }

  @Test
  void goalsReuseTheirWordsAndCostTheSame() {
    files.options = files.options.withModel(Model.PEK_1984);
    Session session = files.program(":- dynamic(d/1).\np(f(X), X).").session;
    String goal = "p(f([a,b]), X), otherwise";
    long steps = Runs.run(session, goal, files.out).steps();
    files.answers("assertz(d(g([1,2,3]))), d(_)");
    files.answers(goal);
    int code = session.image().code().size();
    int data = session.image().data().length;
    for (int i = 0; i < 50; i++) {
      assertThat(files.answers("p(f([" + i + "]), [X]) ; d(X)"))
          .isEqualTo("X = " + i + " ; X = g([1,2,3])");
      assertThat(Runs.run(session, goal, files.out).steps()).isEqualTo(steps);
    }
    assertThat(session.image().code()).hasSize(code);
    assertThat(session.image().data()).hasSize(data);
    assertThat(files.answers("_L = [" + "x,".repeat(500) + "y], _L = [X|_]")).isEqualTo("X = x");
  }

  @Test
  void theLastAnswerLeavesNoAlternative() {
    Session session = files.program("p(1). p(2).").session;
    session.start("p(X)", null);
    session.next();
    assertThat(session.hasAlternatives()).isTrue();
    session.next();
    assertThat(session.hasAlternatives()).isFalse();
  }
}
