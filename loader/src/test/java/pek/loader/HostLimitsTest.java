package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pek.loader.common.Options;
import pek.microcode.Image;
import pek.microcode.Model;
import pek.terms.Atom;

/** The built-in predicates on long, deep, cyclic and endless terms, and at the edges of a run. */
class HostLimitsTest {
  private static final Options SMALL = Runs.OPTIONS.withMemoryBytes(4 << 20);

  private static final String PROGRAM =
      """
      deep(0, _) :- !.
      deep(N, f(T, x)) :- M is N - 1, deep(M, T).
      shared(0, _) :- !.
      shared(N, f(T, T)) :- M is N - 1, shared(M, T).
      error_of(Goal, Name) :- catch((Goal, fail), error(E, _), functor(E, Name, _)).
      """;

  private static final Image IMAGE = Runs.prolog(PROGRAM, Runs.OPTIONS);

  private static String answer(String goal, Options options) {
    return Runs.run(IMAGE, goal, options).text();
  }

  private static String answer(String goal) {
    return answer(goal, Runs.OPTIONS);
  }

  @Test
  void longListsAndAtoms() {
    String goal =
        """
        findall(_X, between(1, 30000, _X), _L), reverse(_L, _R), copy_term(_R, _C), msort(_C, _L),
        length(_C, N), format(atom(_A), '~w', [_L]), atom_codes(_A, _Codes), atom_codes(_B, _Codes),
        term_to_atom(_L, _B), aggregate_all(count, sub_atom(_B, _, _, _, ','), Commas)""";
    assertThat(answer(goal)).isEqualTo("N = 30000, Commas = 29999");
  }

  @Test
  void deepTermsAndSharedParts() {
    String goal =
        """
        forall((deep(50000, _T) ; shared(200, _T)),
          (findall(_T, true, [_C]), term_variables(_C, [_]), sort([_C, _C], [_]), acyclic_term(_C)))""";
    assertThat(answer(goal)).isEqualTo("true");
  }

  @Test
  void cyclicTerms() {
    String goal =
        """
        _X = f(_X, _V), _L = [a|_L], copy_term(_X, _Y), cyclic_term(_Y), \\+ ground(_X), ground(_L),
        term_variables(_X, [_]), findall(_L, true, [_M]), sort([_L, _M], [_]), \\+ is_list(_L),
        format(atom(W), '~w ~q', [_X - 1, _L]), sub_atom(W, 0, 6, _, 'f(...,'), !,
        error_of(length(_L, _), A), error_of(msort(_L, _), B), error_of(atom_chars(_, _L), C),
        error_of(assertz(_X), D)""";
    assertThat(answer(goal))
        .endsWith(
            " [a|...]', A = representation_error, B = type_error, C = type_error, D = representation_error");
  }

  @Test
  void endlessSearchesAreResourceErrorsAndLeaveNothingBehind() {
    String goal =
        """
        error_of(findall(x, repeat, _), A), error_of(bagof(_, repeat, _), B),
        forall(between(1, 50, _), catch(findall(_X, (between(1, 9000, _X) ; throw(a)), _), a, true)),
        aggregate_all(count, between(1, 9000, _), N)""";
    assertThat(answer(goal, SMALL)).isEqualTo("A = resource_error, B = resource_error, N = 9000");
  }

  @Test
  void aFailureDrivenLoopNeedsNoMemory() {
    String goal =
        "forall(between(1, 32000, _I), (_F is _I / 3, nb_setval(v, _F))), nb_getval(v, X)";
    assertThat(answer(goal, Runs.OPTIONS.withModel(Model.PEK_1984)))
        .isEqualTo("X = 10666.666666666666");
  }

  @Test
  void keptCopiesHoldOnToTheirAtomsAndFloats() {
    String goal =
        """
        \\+ \\+ (atom_concat(ke, pt, _A), nb_setval(v, _A)),
        findall(_F, (between(1, 30000, _I), _F is _I + 0.5), _L), sum_list(_L, S),
        forall(between(1, 30000, _J), atom_number(_, _J)), nb_getval(v, V)""";
    assertThat(answer(goal)).isEqualTo("S = 450030000.0, V = kept");
  }

  @Test
  void clocksAndRandomNumbersRepeat() {
    String goal =
        "random(X), numlist(1, 9000, _), statistics(runtime, T), statistics(steps, S), C is cputime";
    assertThat(answer(goal)).isEqualTo(answer(goal)).doesNotContain("T = [0,");
  }

  @Test
  void closingTheSessionFlushesItsFiles(@TempDir Path directory) {
    Path file = directory.resolve("left open");
    StringWriter out = new StringWriter();
    Session session = new Session(IMAGE, Runs.OPTIONS, out);
    Runs.run(session, "tell(" + new Atom(file.toString()) + "), write('親'), halt", out);
    session.close();
    assertThat(file).usingCharset(StandardCharsets.UTF_8).hasContent("親");
  }

  @Test
  void closingTheSessionRemovesItsTemporaryFiles() {
    StringWriter out = new StringWriter();
    Session session = new Session(IMAGE, Runs.OPTIONS, out);
    Path file = Path.of(Runs.run(session, "tmp_file('../a', F), write(F), tell(F)", out).output());
    assertThat(file).exists().hasFileName(".._a_1");
    session.close();
    assertThat(file.getParent()).doesNotExist();
  }

  @Test
  void streamsAndReferencesOutlastTheIntegersOfThe1984Model() {
    String goal =
        """
        assertz(kept, _K),
        with_output_to(atom(A), forall((between(1, 200, _), between(1, 170, _)),
          (with_output_to(atom(_), true), assertz(gone, _R), erase(_R)))), clause(H, _, _K)""";
    assertThat(answer(goal, Runs.OPTIONS.withModel(Model.PEK_1984))).isEqualTo("A = '', H = kept");
  }

  @Test
  void theStandardStreams() {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Session session = new Session(IMAGE, Runs.OPTIONS, new StringReader("f(\n😀)). g."), out, err);
    String goal =
        """
        catch(read(_), error(_, context(_, Where)), true), read(X), get_char(A), get_char(B),
        display(1 + 2), time(true), print_message(warning, format('~a', [w]))""";
    Runs.Result result = Runs.run(session, goal, out);
    assertThat(result.text())
        .isEqualTo("Where = 'at user_input:2', X = g, A = end_of_file, B = end_of_file");
    assertThat(result.output()).isEqualTo("+(1,2)");
    assertThat(err.toString())
        .matches("% \\d+ inferences, \\d+ steps, [\\d.]+ ms simulated\nwarning: w\n");
  }
}
