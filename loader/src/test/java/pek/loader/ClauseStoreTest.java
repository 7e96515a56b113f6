package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pek.loader.common.Options;
import pek.microcode.Model;

/** The database under load: the logical update view, the index, and the reuse of memory. */
class ClauseStoreTest {
  /** Common memory has an eighth of this: 32,768 words. */
  private static final Options SMALL = Runs.OPTIONS.withMemoryBytes(2 << 20);

  private static String answers(String program, String goal, Options options) {
    return Runs.run(program, goal, options).text();
  }

  /** On the 1984 model the generations run out several times on the way. */
  @ParameterizedTest
  @EnumSource(Model.class)
  void aCounterRunsInConstantMemory(Model model) {
    String program =
        """
        :- dynamic c/2.
        c(first, 0). c(count, 0). c(last, 0).
        count :- between(1, 300, _), between(1, 200, _),
            retract(c(count, N)), M is (N + 1) mod 9999, assertz(c(count, M)), fail.
        count.
        """;
    assertThat(
            answers(
                program,
                "c(K, V), ( K == first -> count ; true ), c(count, N)",
                SMALL.withModel(model)))
        .isEqualTo("K = first, V = 0, N = 6 ; K = count, V = 0, N = 6 ; K = last, V = 0, N = 6");
  }

  @Test
  void termsOutliveTheClausesThatTheyShare() {
    String program =
        """
        :- dynamic d/1, p/1.
        churn :- between(1, 5000, I), assertz(d(g(I, [x,y,z]))), retract(d(g(_, _))), fail.
        churn.
        p(X) :- retract((p(_) :- _)), churn, X = kept(in, [the, running, clause]), true.
        """;
    assertThat(answers(program, "assertz(d(f([1,2,3]))), retract(d(T)), p(X), churn", SMALL))
        .isEqualTo("T = f([1,2,3]), X = kept(in,[the,running,clause])");
  }

  @ParameterizedTest
  @EnumSource(Model.class)
  void atomsAndFloatsAreReused(Model model) {
    String program =
        """
        :- dynamic kept/2.
        churn :- between(1, 200, I), between(1, 250, J), _ is I + J / 1000,
            atomic_list_concat([a, I, -, J], _), fail.
        churn.
        """;
    String goal =
        "atom_concat(x, y, A), F is 1/8, \\+ \\+ ( atom_concat(u, v, _B), _G is 3/8, assertz(kept(_B, _G)) ),"
            + " churn, kept(B, G), C = [z, 2.5]";
    assertThat(answers(program, goal, Runs.OPTIONS.withModel(model)))
        .isEqualTo("A = xy, F = 0.125, B = uv, G = 0.375, C = [z,2.5]");
  }

  /**
   * Goals change the predicate that they are running on, across the sizes where the index changes.
   */
  @Test
  void randomChangesAgreeWithGnuProlog(@TempDir Path directory) throws Exception {
    String program =
        """
        :- dynamic(seed/1).
        :- dynamic(d/2).
        seed(1).
        next(Below, N) :- retract(seed(S)), !, T is (S * 421 + 1663) mod 7875, assertz(seed(T)), N is T // 7 mod Below.
        key(K) :- next(60, N), ( N < 1 -> true ; N < 30 -> K = N ; N < 40 -> K = f(N) ; N < 50 -> K = [N] ; K = a ).
        change(I) :- next(8, N), key(K),
            ( N < 3 -> assertz(d(K, I)) ; N < 4 -> asserta(d(K, I)) ; retract(d(K, _)) -> true ; true ).
        visit(I) :- key(K), d(K, V), write(V), write(' '), next(4, 0), change(I), fail.
        visit(_) :- nl.
        go :- between(1, 1500, I), change(I), visit(I), fail.
        go.
        """;
    Path file = Files.writeString(directory.resolve("changes.pl"), program);
    String output = Runs.run(program, "go", SMALL).output();
    assertThat(output.length()).isGreaterThan(10_000);
    assertThat(Oracle.gprolog(file, "go")).endsWith(output);
  }
}
