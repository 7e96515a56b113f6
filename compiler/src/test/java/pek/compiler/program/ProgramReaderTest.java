package pek.compiler.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pek.compiler.ir.TermText;
import pek.microcode.Model;
import pek.terms.DoubleQuotes;
import pek.terms.Indicator;
import pek.terms.Operators;
import pek.terms.Term;
import pek.terms.TermReader;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceFile;

/** What clauses become before any code is made. The loader's tests run that code. */
class ProgramReaderTest {
  private final Diagnostics diagnostics = new Diagnostics();

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          m:p :- m:q, \\+ m:r, once(m:s)        # p :- q, \\+ r, once(s)
          p :- catch(m:q, a:b, true)            # p :- catch(q, a:b, true)
          p :- assertz(m:(m:q :- r))            # p :- assertz((q :- r))
          p :- clause(m:q, a:b), abolish(m:q/0) # p :- clause(q, a:b), abolish(q/0)
          p --> [a], q, !                       # p([a|S0], S) :- q(S0, S1), !, S1 = S
          p, [a] --> q                          # p(S0, S) :- q(S0, S1), S = [a|S1]
          p --> m:(q, r)                        # p(S0, S) :- q(S0, S1), r(S1, S)
          """)
  void qualifiersAreDroppedAndRulesTranslated(String written, String meant) {
    assertThat(firstClause(written, DoubleQuotes.CODES)).isEqualTo(canonical(meant));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p :- not(a:b, c), once(a:b, c), catch(a:b, c)",
        "p :- clause(a:b, c, d), assertz(a:b, c), retract(a:b, c), abolish(a:b, c, d)",
        "p :- phrase(a:b), phrase(a:b, c, d, e), {a:b}",
        "not(a:b) :- p"
      })
  void aColonIsDataToTheProgramsOwnPredicates(String clause) {
    assertThat(firstClause(clause, DoubleQuotes.CODES)).isEqualTo(canonical(clause));
    assertThat(firstClause(clause, DoubleQuotes.STRING)).isEqualTo(canonical(clause));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          p, "a" --> "b", \\+ "c", {q("d")}            # p, [97] --> [98], \\+ [99], {q(d)}
          p --> sequence(q, "a", r), optional("b", []) # p --> sequence(q, [97], r), optional([98], [])
          p --> not("a", b), clause(a:b, c)            # p --> not(a, b), clause(a:b, c)
          p("a") :- phrase("b", "c")                   # p(a) :- phrase([98], c)
          p, phrase("a", q) => phrase("b", q)          # p, phrase([97], q) => phrase([98], q)
          """)
  void stringsAreCodesOnlyWhereTheyAreTerminals(String written, String meant) {
    assertThat(firstClause(written, DoubleQuotes.STRING))
        .isEqualTo(firstClause(meant, DoubleQuotes.CODES));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dynamic p/16384", "multifile p//16382", "dynamic p//2147483647"})
  void anArityBeyondTheModelsIsRefusedInItsPlace(String declaration) {
    read(":- dynamic q/16383.\n:- " + declaration, DoubleQuotes.CODES);
    assertThat(errors()).containsExactly("2: a predicate has at most 16383 arguments");
  }

  @Test
  void tooLongAChainOfElseIfIsOneError() {
    read("p :- " + "a -> b ; ".repeat(1001) + "c", DoubleQuotes.CODES);
    assertThat(errors()).containsExactly("1: control constructs are nested more than 1000 deep");
  }

  private List<String> errors() {
    return diagnostics.all().stream().map(e -> e.span().line() + ": " + e.message()).toList();
  }

  private Program read(String text, DoubleQuotes flag) {
    return new ProgramReader(Model.PEK_1984, false, new Alone(flag), diagnostics)
        .read(List.of(SourceFile.of("test.pl", text + ".")));
  }

  private String firstClause(String text, DoubleQuotes flag) {
    Program program = read(text, flag);
    assertThat(errors()).isEmpty();
    return new TermText().of(program.sources().get(0));
  }

  private static String canonical(String text) {
    return new TermText().of(TermReader.parse("meant", text, Operators.standard()).term());
  }

  /** No other files, and no machine. */
  private record Alone(DoubleQuotes doubleQuotes) implements Surroundings {
    @Override
    public Operators operators() {
      return Operators.standard();
    }

    @Override
    public boolean isOpen(Indicator predicate) {
      return false;
    }

    @Override
    public boolean isLoaded(Path file) {
      return false;
    }

    @Override
    public SourceFile read(Path file) {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean holds(Term condition, List<Term> clauses, Operators table, DoubleQuotes flag) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Term expand(Term term, List<Term> clauses, Operators table, DoubleQuotes flag) {
      throw new UnsupportedOperationException();
    }
  }
}
