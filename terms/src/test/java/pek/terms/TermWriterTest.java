package pek.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static pek.terms.Fixtures.term;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TermWriterTest {
  private final Operators operators = Fixtures.operators();
  private final TermWriter writeq = TermWriter.writeq(operators);

  static List<Arguments> table() {
    return Fixtures.table("write.txt");
  }

  @ParameterizedTest
  @MethodSource("table")
  void writes(String text, String expected) {
    assertThat(writeq.text(term(text))).isEqualTo(expected);
  }

  @Test
  void eachPredicateHasItsOptions() {
    Term term = term("['A b', '$VAR'(1)+2, '']");
    assertThat(TermWriter.write(operators).text(term)).isEqualTo("[A b,B+2,]");
    assertThat(new TermWriter(operators).text(term)).isEqualTo("[A b,$VAR(1)+2,]");
    assertThat(TermWriter.canonical().text(term))
        .isEqualTo("'.'('A b','.'(+('$VAR'(1),2),'.'('',[])))");
  }

  @Test
  void answersAreBracketedLikeOperands() {
    TermWriter answer = writeq.priority(699);
    assertThat(List.of("a:-b", "a=b", "a+b", "-", "table"))
        .map(text -> answer.text(term(text)))
        .containsExactly("(a:-b)", "(a=b)", "a+b", "(-)", "table");
  }

  @Test
  void theCallerNamesVariables() {
    StringBuilder out = new StringBuilder("> ");
    writeq.variableNames(v -> "_" + v.name()).write(term("pp X+Y"), out);
    assertThat(out).hasToString("> pp _X+_Y");
  }

  @Test
  void aDeclarationIsWrittenAsAnOperatorOnceAProgramDefinesIt() {
    operators.define(1150, Operator.Type.FX, "mode");
    assertThat(writeq.text(term("mode(mode-a)"))).isEqualTo("mode (mode)-a");
  }
}
