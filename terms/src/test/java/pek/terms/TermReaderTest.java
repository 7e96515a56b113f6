package pek.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pek.terms.Fixtures.term;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pek.terms.source.Diagnostic;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;

class TermReaderTest {
  private final Operators operators = Operators.standard();
  private final Diagnostics diagnostics = new Diagnostics();

  static List<Arguments> wellFormed() {
    return Fixtures.table("read.txt");
  }

  static List<Arguments> malformed() {
    return Fixtures.table("errors.txt");
  }

  private TermReader reader(String text) {
    return new TermReader(SourceFile.of("f.pl", text), operators, diagnostics);
  }

  private List<Term> readAll(String text) {
    return Fixtures.readAll(SourceFile.of("f.pl", text), diagnostics);
  }

  @ParameterizedTest
  @MethodSource("wellFormed")
  void reads(String text, String canonical) {
    assertThat(TermWriter.canonical().text(term(text))).as(text).isEqualTo(canonical);
  }

  @ParameterizedTest
  @MethodSource("malformed")
  void refuses(String text, String expected) {
    readAll(text.replace('⏎', '\n'));
    assertThat(diagnostics.all()).as(text).hasSize(1);
    Diagnostic error = diagnostics.all().get(0);
    assertThat(error.span().line() + ":" + error.span().column() + " " + error.message())
        .startsWith(expected);
  }

  @Test
  void reportsEveryBadClauseAndKeepsTheRest() {
    List<Term> read = readAll("a.\nb(.\nc.\nd('x).\ne.\nf('y).\ng(‘z’).\nh\u00A0:- i.\nj.");
    assertThat(read).map(Term::toString).containsExactly("a", "c", "e", "j");
    assertThat(diagnostics.all()).map(d -> d.span().line()).containsExactly(2, 4, 6, 7, 8);
  }

  @Test
  void pointsAtTheBracketThatIsStillOpen() {
    readAll("a :- (b,\n  c.");
    assertThat(diagnostics.all().get(0).render())
        .isEqualTo(
            """
            f.pl:2:4: error: expected an operator or ')', found '.'
              c.
               ^
            f.pl:1:6: note: this '(' is still open
            a :- (b,
                 ^""");
  }

  @Test
  void quotedTextMayRunOverLines() {
    assertThat(readAll("w('a\\\nb', 'c\nd').")).containsExactly(term("w(ab, 'c\\nd')"));
  }

  @ParameterizedTest
  @CsvSource({"ISO-8859-1, café", "Shift_JIS, 予定表", "EUC-JP, 太郎さん"})
  void anotherEncodingMattersOnlyOutsideComments(Charset charset, String word) {
    String text = "% @\n/*@*/a.\nb('@').\nc(@).\nd.".replace("@", word);
    SourceFile file = SourceFile.decode("f.pl", text.getBytes(charset), null);
    assertThat(Fixtures.readAll(file, diagnostics)).map(Term::toString).containsExactly("a", "d");
    assertThat(diagnostics.all())
        .hasSize(2)
        .allSatisfy(d -> assertThat(d.message()).endsWith("--encoding " + charset));
  }

  @Test
  void operatorsAndFlagsTakeEffectFromTheNextClause() {
    TermReader reader = reader("\"a\". \"a\" likes b. \"a\".");
    assertThat(reader.next().orElseThrow().term()).isEqualTo(term("[97]"));
    operators.define(700, Operator.Type.XFX, "likes");
    reader.setDoubleQuotes(DoubleQuotes.CHARS);
    assertThat(reader.next().orElseThrow().term()).isEqualTo(term("likes([a],b)"));
    reader.setDoubleQuotes(DoubleQuotes.ATOM);
    assertThat(reader.next().orElseThrow().term()).isEqualTo(term("a"));
    assertThat(reader.next()).isEmpty();
  }

  @Test
  void readingCanStopAtAnErrorAndResumeAnywhere() {
    TermReader reader = reader("a b. c.%\n");
    assertThatThrownBy(reader::nextOrThrow).isInstanceOf(SourceException.class);
    assertThat(reader.offset()).isEqualTo(4);
    assertThat(reader.nextOrThrow().orElseThrow().term()).isEqualTo(term("c"));
    reader.seek(2);
    assertThat(reader.nextOrThrow().orElseThrow().term()).isEqualTo(term("b"));
    assertThat(diagnostics.all()).isEmpty();
  }

  @Test
  void knowsVariablesAndSingletons() {
    ReadTerm read = reader("f(Y, _, X, _Z, _, Y).").next().orElseThrow();
    assertThat(read.variables().keySet()).containsExactly("Y", "X", "_Z");
    assertThat(read.singletons()).map(Var::name).containsExactly("X", "_Z");
    assertThat(Terms.variables(read.term())).hasSize(5);
  }

  @Test
  void knowsWhereEachSubtermWas() {
    ReadTerm read = reader("% c\nh(a) :- (a ; - 1) = [X, a|X]. ").next().orElseThrow();
    assertThat(Terms.subterms(read.term()))
        .map(subterm -> read.spanOf(subterm).column() + " " + read.spanOf(subterm).text())
        .containsExactly(
            "1 h(a) :- (a ; - 1) = [X, a|X]",
            "1 h(a)",
            "3 a",
            "9 (a ; - 1) = [X, a|X]",
            "10 a ; - 1",
            "10 a",
            "14 - 1",
            "21 [X, a|X]",
            "22 X",
            "25 a|X]",
            "25 a",
            "22 X");
    assertThat(read.spanOf(new Atom("a")).text()).isEqualTo("h(a) :- (a ; - 1) = [X, a|X].");
  }

  @Test
  void aGoalIsExactlyOneTerm() {
    assertThat(term("go. % now")).isEqualTo(term("go"));
    assertThatThrownBy(() -> term("a. b")).hasMessageContaining("text:1:4: error: expected one");
    assertThatThrownBy(() -> term("")).hasMessageContaining("expected a term, found the end");
    assertThatThrownBy(() -> term("f(a")).hasMessageContaining("'(' is still open");
  }

  @ParameterizedTest
  @CsvSource({"' 12', 12", "-1.5, -1.5", "+7, 7", "0xA, 10", "'1 ',", "1.,", "a,", "'',", "--1,"})
  void readsNumbersAlone(String text, String expected) {
    assertThat(TermReader.parseNumber(text).map(Term::toString).orElse(null)).isEqualTo(expected);
  }

  @Timeout(60)
  @ParameterizedTest
  @CsvSource({"'a,', ''", "'', -a", "f(, )", "[, ]", "{, }", "'\\ ', ''", "a-(a-, )"})
  void longAndDeepTermsNeedNoJavaStack(String before, String after) {
    int times = 200_000;
    String text = before.repeat(times) + "a" + after.repeat(times);
    assertThat(term(text).toString().equals(text.replace("\\ a", "\\a"))).isTrue();
  }

  @Test
  @Timeout(60)
  void readsAMillionElementList() {
    Term list = term("[" + "1,".repeat(999_999) + "1]");
    assertThat(Terms.elements(list).orElseThrow().size()).isEqualTo(1_000_000);
  }

  @Test
  @Timeout(60)
  void manyUnclosedQuotesTakeLinearTime() {
    readAll("\\'a.\n".repeat(50_000));
    assertThat(diagnostics.all().size()).isEqualTo(Tokens.MOST_ERRORS);
  }

  @Test
  void tellsWhichTermsStoodInBrackets() {
    ReadTerm read = TermReader.parse("test", "{(a),(b,c)}", Operators.standard());
    Struct items = (Struct) ((Struct) read.term()).arg(0);
    assertThat(read.isParenthesized(items)).isFalse();
    assertThat(read.isParenthesized((Struct) items.arg(1))).isTrue();
  }
}
