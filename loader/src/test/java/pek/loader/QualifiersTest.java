package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Module qualifiers in goals that are passed to other goals. */
class QualifiersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          forall(member(X, [1, 2]), retract(m:f(X))), f(R)                  # 3
          findall(X, m:(true, clause(m:f(X), true)), R)                     # [1,2,3]
          catch(throw(a), a, retractall(m:f(_))), findall(X, f(X), R)       # []
          call_cleanup(true, ignore(retract(m:(f(1) :- true)))), once(f(R)) # 2
          findall(N, current_predicate(m:f/N), R)                           # [1]
          findall(x, predicate_property(m:f(_), dynamic), R)                # [x]
          setof(X, m:Y^member(X-Y, [b-1, a-2]), R)                          # [a,b]
          """)
  void theyAreSeenThrough(String body, String result) {
    String program = ":- dynamic(f/1). f(1). f(2). f(3). p(R) :- " + body + ".";
    assertThat(Runs.answers(program, "p(R)")).isEqualTo("R = " + result);
    assertThat(Runs.run(program, "p(R)", Runs.OPTIONS.withInterpret(true)).text())
        .isEqualTo("R = " + result);
  }

  @Test
  void theyAreDataToAProgramsOwnPredicate() {
    assertThat(Runs.answers("forall(X, X). p(R) :- forall(a:b, R).", "p(R)")).isEqualTo("R = a:b");
  }

  @Test
  void aProgramMayMakeTheColonADynamicPredicate() {
    String program = "put(K, V) :- assertz(K:V). take(K, V) :- retract(K:V).";
    assertThat(Runs.answers(program, "dynamic((:)/2), put(colour, red), take(K, V)"))
        .isEqualTo("K = colour, V = red");
  }
}
