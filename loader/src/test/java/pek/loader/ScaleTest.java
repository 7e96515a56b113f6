package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pek.compiler.ir.Passes;
import pek.loader.common.Options;
import pek.microcode.Image;
import pek.microcode.Model;
import pek.terms.source.SourceException;

/** Large terms, deep recursion and many clauses take steps in proportion, and limits are errors. */
class ScaleTest {
  private static final String PROGRAM =
      """
      :- dynamic big/1.
      down(0, []) :- !.
      down(N, [N|T]) :- M is N - 1, down(M, T).
      depth([], 0).
      depth([_|T], N) :- depth(T, M), N is M + 1.
      nest(0, z) :- !.
      nest(N, f(T, N)) :- M is N - 1, nest(M, T).
      repack(0, S, S) :- !.
      repack(N, s(A, [B|C]), R) :- A == a, B == b, M is N - 1, repack(M, s(A, [B|C]), R).
      through(Make, N) :-
          call(Make, N, A), call(Make, N, B), A = B, compare(=, A, B), copy_term(A, C), assertz(big(C)),
          findall(X, big(X), [D]), D == A, write(D).
      deeper :- deeper, true, deeper.
      longer(T) :- longer(f(T)).
      choosing :- ( choosing ; true ).
      """;

  private static Runs.Result run(String goal, Options options) {
    return Runs.run(PROGRAM, goal, options);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void recursionAMillionDeep(boolean interpret) {
    assertThat(run("down(1000000, _L), depth(_L, N)", Runs.OPTIONS.withInterpret(interpret)).text())
        .isEqualTo("N = 1000000");
  }

  @Test
  void aMillionElementsGoThroughEverything() {
    Runs.Result result = run("through(down, 1000000)", Runs.OPTIONS);
    assertThat(result.text()).isEqualTo("true");
    assertThat(result.output()).startsWith("[1000000,999999,").endsWith(",2,1]");
  }

  @ParameterizedTest
  @CsvSource({
    "'through(down, %d)', 0",
    "'through(nest, %d)', 0",
    "'repack(%d, s(a,[b]), _)', 0",
    "'repack(%d, s(a,[b]), _)', 3"
  })
  void stepsGrowInProportion(String goal, int level) {
    Options options = Runs.OPTIONS.withPasses(Passes.level(level));
    Runs.Result large = run(goal.formatted(20_000), options);
    assertThat(large.text()).isEqualTo("true");
    assertThat(large.steps()).isLessThan(run(goal.formatted(2_000), options).steps() * 11);
  }

  private static String facts(int count) {
    StringBuilder facts = new StringBuilder("all(N) :- \\+ ( between(1, N, I), \\+ f(I, _) ).\n");
    for (int i = 1; i <= count; i++) {
      facts.append("f(").append(i).append(", a").append(i).append(").\n");
    }
    return facts.toString();
  }

  /** A compiled table is searched by halves, so ten times the facts add a third to each look-up. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void factsAreLookedUpByTheirFirstArgument(boolean interpret) {
    Options options = Runs.OPTIONS.withInterpret(interpret);
    Runs.Result large = Runs.run(facts(10_000), "all(10000)", options);
    assertThat(large.text()).isEqualTo("true");
    assertThat(large.steps()).isLessThan(Runs.run(facts(1000), "all(1000)", options).steps() * 14);
  }

  @ParameterizedTest
  @CsvSource({
    "WIDE, deeper, process_memory",
    "WIDE, longer(a), global_stack",
    "PEK_1984, deeper, process_memory",
    "PEK_1984, choosing, process_memory",
    "PEK_1984, longer(a), global_stack",
    "PEK_1984, '(repeat, assertz(big(f(x))), fail)', common_memory",
    "PEK_1984, '(_X = f(_X, a), _Y = f(_Y, a), _X = _Y)', hardware_stack"
  })
  void aFullMemoryIsAnErrorThatCanBeCaught(Model model, String goal, String memory) {
    Options options = Runs.OPTIONS.withModel(model).withMemoryBytes(16 << 20);
    assertThat(
            run("catch(" + goal + ", error(resource_error(M), _), true), depth([a], N)", options)
                .text())
        .isEqualTo("M = " + memory + ", N = 1");
  }

  @Test
  void aCyclicTermIsWritten() {
    Runs.Result result = run("X = [a|X], write(f(X))", Runs.OPTIONS);
    assertThat(result.output()).isEqualTo("f([a|...])");
    assertThat(result.text()).isEqualTo("X = [a|...]");
  }

  @Test
  void aProgramTooBigForThe1984ModelIsToldWhatToTry() {
    Options small = Runs.OPTIONS.withModel(Model.PEK_1984);
    Image image = Runs.prolog(facts(2000), small);
    assertThatThrownBy(() -> Runs.run(image, "true", small))
        .isInstanceOf(SourceException.class)
        .hasMessageContainingAll("control store", "16384", "--interpret", "--model wide");
    assertThat(
            Runs.run(Runs.prolog(facts(2000), small.withInterpret(true)), "f(2000, A)", small)
                .text())
        .isEqualTo("A = a2000");
    assertThat(Runs.run(Runs.prolog(facts(9000), small.withInterpret(true)), "true", small).text())
        .contains("common memory is full", "--model wide");
  }
}
