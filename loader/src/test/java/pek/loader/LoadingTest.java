package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as they are written for other systems. */
class LoadingTest extends InFolder {
  @Test
  void dynamicHasManySpellingsAndMayComeLate() {
    files.write("late.pl", ":- dynamic(h/1).");
    files.program(
        """
        g(1). h(1).
        :- dynamic a/1, b//0.
        :- dynamic([c/1, user:d/1]), dynamic((e/1, f/1) as incremental).
        :- dynamic g/1.
        :- discontiguous(i/0), multifile(j/0).
        :- public a/1.
        :- meta_predicate a(0).
        :- ensure_loaded(late).
        """);
    assertThat(files.answers("a(_) ; b(_,_) ; c(_) ; d(_) ; e(_) ; f(_) ; i ; j"))
        .isEqualTo("false");
    assertThat(files.answers("assertz(g(2)), retract(h(1)), g(X)")).isEqualTo("X = 1 ; X = 2");
    assertThat(files.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void goalsRunInOrderAmongTheDynamicClauses(boolean interpret) {
    files.options = files.options.withInterpret(interpret);
    files.write("sub/b.pl", ":- initialization(write(b2)).\n:- [c, '../main'], write(b1).");
    files.write("sub/c.pl", ":- write(c).");
    files.program(
        """
        :- initialization(write(last)).
        :- initialization(write(main), main).
        :- dynamic(n/1).
        n(1).
        :- forall(n(X), show(X)).
        n(2).
        :- write(a), consult(sub/b), ensure_loaded('sub/c.pl'), initialization(write(now), now).
        show(X) :- write(X).
        """);
    assertThat(files.output("write(goal)")).isEqualTo("1acb1b2nowlastgoal");
  }

  @Test
  void errorsInAllFilesComeAtOnceWithTheirPlaces() {
    files.write("part.pl", "\np(.\n:- include(main).");
    assertThat(
            files.errors(
                """
                :- include(part).
                :- consult(missing).
                q :- 1.
                :- dynamic q.
                a --> [x|_].
                :- else.
                :- if(true).
                """))
        .map(line -> line.substring(0, line.indexOf(": ")))
        .containsExactly(
            "part.pl:2",
            "part.pl:3",
            "main.pl:2",
            "main.pl:3",
            "main.pl:4",
            "main.pl:5",
            "main.pl:6",
            "main.pl:7");
  }

  @Test
  void whatIsNotSupportedIsNamed() {
    files.write("other.pl", ":- module(other, []).\nhelper.");
    assertThat(
            files.errors(
                """
                :- table p/1.
                :- use_module(library(clpfd)).
                p(X) :- X #= 1 + 2, X in 1..3.
                p(123456789012345).
                :- use_module(other).
                helper.
                """))
        .hasSize(4)
        .allMatch(line -> line.contains("not supported"));
    assertThat(files.errors("p(X) :- X #= 1."))
        .singleElement()
        .asString()
        .contains("constraints are not supported");
    files.program(":- use_module(library(pce)).\ngoal_expansion(a, b).\ngoal_expansion(b, c).");
    assertThat(files.warnings).hasSize(2).allMatch(line -> line.contains("not supported"));
  }

  @Test
  void suspiciousClausesGetWarnings() {
    files.write("b.pl", "r(new).");
    files.write(
        "a.pl",
        """
        p(X, Y, _Z).
        write(_) :- fail.
        r(old).
        p(1, 2, 3).
        :- style_check(-singleton).
        ignore(Mine).
        """);
    files.load("a.pl", "b.pl");
    assertThat(files.warnings)
        .containsExactly(
            "a.pl:1: singleton variables X, Y",
            "a.pl:2: write/1 is built in, so this clause is ignored",
            "a.pl:4: the clauses of p/3 are not together; all are kept, as if it were discontiguous",
            "b.pl:1: r/1 replaces the one in another file; declare it multifile to keep both");
    assertThat(files.output("ignore(write(no)), r(X), p(_,_,_), write(X)")).isEqualTo("newnew");
  }

  @Test
  void modulesShareOneNameSpace() {
    files.write("ops.pl", ":- module(ops, [rule/1, op(700, xfx, ===>)]).\nrule(a ===> b).");
    files.program(
        """
        :- use_module(library(lists), [append/3]), use_module(ops).
        user:p(X) :- ops:rule(X ===> _), assertz(user:seen(X)).
        """);
    assertThat(files.answers("user:p(X), seen(X), call(ops:rule, R), R = (_ ===> _)"))
        .isEqualTo("X = a, R = (a===>b)");
  }

  @Test
  void goalsAreReadWithTheProgramsOperatorsAndFlag() {
    files.write("inner.pl", ":- set_prolog_flag(double_quotes, chars).\ninner(\"a\").");
    files.program(
        """
        :- op(200, xfy, to), set_prolog_flag(double_quotes, atom), op(200, xfy, gone).
        :- [inner].
        :- write(a gone b).
        :- op(0, xfy, gone).
        outer("a").
        end_of_file.
        this is not read
        """);
    assertThat(files.answers("inner(I), outer(O), G = \"a\" to gone(a,b)"))
        .isEqualTo("I = [a], O = a, G = a to gone(a,b)");
    assertThat(files.out).hasToString("a gone b");
  }

  @Test
  void conditionsRunOnTheClausesSoFar() {
    files.program(
        """
        level(2).
        :- if((level(N), N > 2)).
        p(1). "bad syntax" {.
        :- if(true).
        p(2).
        :- else.
        p(3).
        :- endif.
        :- elif((exists_source(library(lists)), \\+ current_predicate(p/1))).
        p(4).
        :- elif(true).
        p(5).
        :- else.
        p(6).
        :- endif.
        :- if(undefined).
        :- else.
        p(7).
        :- endif.
        """);
    assertThat(files.answers("p(X)")).isEqualTo("X = 4 ; X = 7");
    assertThat(files.warnings).singleElement().asString().contains("16: the condition counts as");
  }

  @Test
  void theStepLimitEndsAConditionOrAnExpansionWithAnError() {
    String program =
        """
        slow :- between(1, 1000, 1000), \\+ (between(1, 1000, _), fail).
        :- if(slow).
        :- endif.
        term_expansion(a, b) :- slow.
        a.
        """;
    assertThat(files.program(program).answers("b")).isEqualTo("true");
    files.options = files.options.withMaxSteps(2000);
    assertThat(files.errors(program))
        .containsExactly(
            "main.pl:2: the condition has not ended after 2000 steps; --max-steps sets this limit",
            "main.pl:5: term_expansion/2 has not ended after 2000 steps; --max-steps sets this limit");
  }

  @Test
  void aFileThatAConditionLeavesOpenIsClosed() {
    files.program(":- if((tell(" + files.write("log", "") + "), write(kept))).\n:- endif.");
    assertThat(folder.resolve("log")).hasContent("kept");
  }

  @Test
  void theEncodingDirectiveDecodesTheRest() throws IOException {
    String text = ":- encoding(iso_latin_1). p('été').\n";
    Files.writeString(folder.resolve("old.pl"), text, StandardCharsets.ISO_8859_1);
    assertThat(files.load("old.pl").answers("p(X)")).isEqualTo("X = été");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void grammarRules(boolean interpret) {
    files.options = files.options.withInterpret(interpret);
    files.program(
        """
        digits([D|Ds]) --> [D], { D >= 0'0, D =< 0'9 }, !, digits(Ds).
        digits([]) --> [].
        peek(X), [X] --> [X].
        sign(S) --> ( "-" -> { S = minus } ; ( "+" | [] ), { S = none } ).
        other --> \\+ "a", [_].
        twice(G) --> call(G, _), G2, { G2 = [] }.
        any(G) --> G, G.
        cut --> !.
        cut --> [x].
        """);
    assertThat(files.answers("phrase((sign(S), digits(D), peek(P)), \"-12x\", R)"))
        .isEqualTo("S = minus, D = [49,50], P = 120, R = [120]");
    assertThat(files.answers("phrase(any(other), \"bc\"), \\+ phrase(other, \"a\")"))
        .isEqualTo("true");
    assertThat(files.answers("phrase(call(sign, S), [])")).isEqualTo("S = none");
    assertThat(files.answers("phrase(cut, [x])")).isEqualTo("false");
    assertThat(files.answers("phrase(twice(sign), [])")).contains("instantiation_error");
    assertThat(files.answers("phrase(cut, a)")).contains("type_error(list,a)");
    assertThat(files.answers("phrase(([], 1), _)")).contains("type_error(callable,1)");
    assertThat(files.answers("expand_term((a --> [x], b), (a(L,r) :- b(s,R)))"))
        .isEqualTo("L = [x|s], R = r");
  }

  @Test
  void matchingRulesBindNoArgument() {
    files.program("size([], N) => N = 0.\nsize([_|_], N), true => N = many.");
    assertThat(
            files.answers("clause(size(_, _), B), B = throw(error(existence_error(K, _), _)), !"))
        .contains("K = matching_rule");
    files.program(":- op(700, xfx, =>).\na => b.");
    assertThat(files.answers("a => X")).isEqualTo("X = b");
  }

  @Test
  void directivesThatGoWrongAreWarningsBeforeAGoal() {
    files.program(":- fail.\n:- throw(oops).\n:- initialization(nothing).");
    assertThat(files.answers("true")).isEqualTo("true");
    assertThat(files.err.toString().lines().map(line -> line.replaceAll(".*main.pl:", "")))
        .containsExactly(
            "1: warning: the directive failed: fail",
            "2: warning: the directive ended with uncaught exception oops",
            "3: warning: the initialization goal ended with uncaught"
                + " existence_error(procedure,nothing/0)"
                + ": nothing/0 is not defined");
  }
}
