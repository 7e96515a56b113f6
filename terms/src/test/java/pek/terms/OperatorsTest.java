package pek.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pek.terms.Operator.Position;
import pek.terms.Operator.Type;

class OperatorsTest {
  private final Operators operators = Operators.standard();

  private void call(String goal) {
    Struct op = (Struct) Fixtures.term(goal);
    operators.define(op.arg(0), op.arg(1), op.arg(2));
  }

  @Test
  void definesReplacesAndRemoves() {
    Operators before = operators.copy();
    call("op(300, xfy, [likes, -])");
    call("op(0, xfx, mod)");
    assertThat(operators.all())
        .contains(new Operator(300, Type.XFY, "likes"), new Operator(300, Type.XFY, "-"))
        .contains(new Operator(200, Type.FY, "-"));
    assertThat(operators.isOperator("mod")).isFalse();
    assertThat(before.find(Position.INFIX, "-")).contains(new Operator(500, Type.YFX, "-"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "⇒",
      textBlock =
          """
          op(_, xfx, a) ⇒ instantiation_error
          op(200, xfx, [a|_]) ⇒ instantiation_error
          op(200, xfx, [a, _]) ⇒ instantiation_error
          op(high, xfx, a) ⇒ type_error(integer,high)
          op(200, 1, a) ⇒ type_error(atom,1)
          op(200, xfx, f(a)) ⇒ type_error(list,f(a))
          op(200, xfx, [a, 1]) ⇒ type_error(atom,1)
          op(1201, xfx, a) ⇒ domain_error(operator_priority,1201)
          op(-1, xfx, a) ⇒ domain_error(operator_priority,-1)
          op(200, yfy, a) ⇒ domain_error(operator_specifier,yfy)
          op(1000, xfy, [a, ',']) ⇒ permission_error(modify,operator,',')
          op(999, xfy, '|') ⇒ permission_error(create,operator,'|')
          op(1100, fy, '|') ⇒ permission_error(create,operator,'|')
          op(200, xfy, []) ⇒ permission_error(create,operator,[])
          op(200, xfy, {}) ⇒ permission_error(create,operator,{})
          op(200, xf, +) ⇒ permission_error(create,operator,+)
          """)
  void refusesWithIsoErrorsAndChangesNothing(String goal, String error) {
    assertThatExceptionOfType(OperatorException.class)
        .isThrownBy(() -> call(goal))
        .satisfies(e -> assertThat(e.formal()).hasToString(error));
    assertThat(operators.all()).isEqualTo(Operators.standard().all());
  }
}
