package pek.grim.machine;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pek.grim.program.Program;

/** Every run here is audited: no step may leave garbage or a chain of variables. */
class ReductionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          append.pl       | append(X, Y, [1,2,3])  | 4
          cousin.pl       | cousin(X, Y)           | 8
          queens.pl       | queens(5, Q)           | 10
          permutations.pl | perm([a,b,c,d], P)     | 24
          colouring.pl    | australia(Map)         | 6
          """)
  void theExamplesLeaveNoGarbage(String file, String goal, int solutions) {
    for (boolean streams : new boolean[] {true, false}) {
      Auditor auditor = new Auditor();
      Runs.Result run =
          Runs.run(Runs.example(file, goal), Runs.MACHINE.withStreams(streams), auditor);
      assertThat(run.answers()).hasSize(solutions).doesNotHaveDuplicates();
      assertThat(auditor.audits).isGreaterThan(solutions);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          p(_).                    # p(f(g(a)))                    # true
          p(f(g(a))).              # p(_)                          # true
          p(X, X).                 # p(a, b)                       # false
          p(X, X).                 # p(A, B), B = 1                # A = 1, B = 1
          p(X, X, X).              # p(A, B, C)                    # A = _G0, B = _G0, C = _G0
          p(X, X).                 # p(f(_Y), f(f(a))), Z = _Y     # Z = f(a)
          p(X, X).                 # p(f(a), f(f(a)))              # false
          p(X, X).                 # p(g(_, b), g(g(_, b), b))     # true
          p(f(a, b)).              # p(f(a, b, c))                 # false
          p(1).                    # p(1.0)                        # false
          p. p.                    # p, p                          # true ; true ; true ; true
          p(X) :- (X = 1 ; X = 2). # p(A), (A > 1 ; fail ; B = A)  # A = 1, B = 1 ; A = 2, B = 2 ; A = 2, B = _G0
          :- dynamic p/1.          # p(_) ; true                   # true
          p.                       # X = f(X)                      # X = f(...)
          p :- X = f(X, _).        # p, p                          # true
          p :- X = f(X), Y = f(f(Y)), X = Y, X == Y. # p           # true
          p :- X = f(X, a), Y = f(Y, b), X = Y.      # p           # false
          """)
  void unification(String program, String goal, String answers) {
    assertThat(Runs.audited(Runs.program(program, goal))).isEqualTo(answers);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          X is 2 * (3 + 4) - 7 mod -2                # X = 15
          X is -7 // 2, Y is -7 div 2, Z is -7 rem 2 # X = -3, Y = -4, Z = -1
          X is 7 / 2, Y is 6 / 2, Z is 1.5 + 1       # X = 3.5, Y = 3.0, Z = 2.5
          X is 2 ^ 10 >> 1 /\\ \\ 0, Y is gcd(12, -18) # X = 512, Y = 6
          X is max(1, 2) + min(3, 4) * abs(-2)       # X = 8
          3 is 1 + 2                                 # true
          4 is 1 + 2                                 # false
          X = 1 + 2, Y is X, Z is X * X              # X = 1+2, Y = 3, Z = 9
          1 < 2, 2 =< 2, 3 > 2, 2 >= 2, 1 =:= 1.0, 1 =\\= 2 # true
          2 < 2 ; 3 =< 2 ; 2 > 2 ; 1 >= 2 ; 1 =:= 2 ; 1 =\\= 1 # false
          f(X, a) \\= f(1, b)                        # X = _G0
          f(_, a) \\= f(1, a) ; _ == _ ; a \\== a    # false
          f(X) == f(X), X \\== Y                     # X = _G0, Y = _G1
          var(_), nonvar(a), atom([]), integer(1), float(1.0), atomic(1), compound([a]) # true
          var(a) ; atom(1) ; number(a) ; compound(a) ; callable(1) # false
          X is _ + 1                                 # uncaught instantiation_error
          X is foo + 1                               # uncaught type_error(evaluable,foo/0)
          X is 1 mod 0                               # uncaught evaluation_error(zero_divisor)
          X is 1.5 // 2                              # uncaught type_error(integer,1.5)
          X is 9223372036854775807 + 1               # uncaught evaluation_error(int_overflow)
          X is 1 << 63                               # uncaught evaluation_error(int_overflow)
          X = X + 1, _ is X                          # uncaught type_error(acyclic_term,... +1)
          length(L, 2), append(L, [c], [a,b,c]), reverse(R, L), last(R, X) # L = [a,b], R = [b,a], X = a
          numlist(1, 3, _L), permutation([2,X,_], _L), length(_L, N) # X = 1, N = 3 ; X = 3, N = 3
          between(1, 3, X), select(X, [2,3], _R), member(Y, _R) # X = 2, Y = 3 ; X = 3, Y = 2
          """)
  void builtInsAndTheLibrary(String goal, String answers) {
    assertThat(Runs.audited(Runs.program("", goal))).isEqualTo(answers);
  }

  @Test
  void sharedTermsDoNotTakeExponentialTime() {
    String towers = "t(0, 1). t(N, X + X) :- N > 0, M is N - 1, t(M, X).";
    assertThat(Runs.audited(Runs.program(towers, "t(60, _A), t(60, _B), _A = _B, V is _A")))
        .isEqualTo("V = " + (1L << 60));
  }

  @Test
  void aLongListNeedsNoJavaStack() {
    String list = "[" + "a,".repeat(50_000) + "z]";
    Program program = Runs.program("p(" + list + ").", "p(X), p(X)");
    assertThat(Runs.run(program, Runs.MACHINE).text()).isEqualTo("X = " + list);
  }

  /** Small terms over few names are full of sharing, aliases and cycles. */
  @Property(tries = 1500, seed = "1985")
  void anyUnificationAgreesWithItsMirrorImage(
      @ForAll("terms") String a, @ForAll("terms") String b, @ForAll("terms") String c) {
    String goal = "Y = " + c + ", p(" + a + ", " + b + ", X)";
    String byHead = Runs.audited(Runs.program("p(T, T, _).", "(" + goal + ")"));
    String mirrored = Runs.audited(Runs.program("p(S, T, _) :- T = S.", goal));
    assertThat(byHead.equals("false")).isEqualTo(mirrored.equals("false"));
    if (!byHead.contains("...")) {
      assertThat(byHead).isEqualTo(mirrored);
    }
  }

  @Provide
  Arbitrary<String> terms() {
    Arbitrary<String> leaves = Arbitraries.of("X", "Y", "_U", "_V", "_", "a");
    return Arbitraries.recursive(
        () -> leaves,
        smaller -> {
          Arbitrary<String> any = Arbitraries.oneOf(leaves, smaller);
          return Combinators.combine(any, any, any)
              .as((x, y, z) -> "f(" + x + "," + y + "," + z + ")");
        },
        0,
        3);
  }
}
