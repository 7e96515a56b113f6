package pek.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class TermsTest {
  private static final int HUGE = 1_000_000;
  private final Atom a = new Atom("a");
  private final Var x = new Var("X");
  private final Var y = new Var("Y");

  @Test
  void equalityIsStructuralExceptForVariables() {
    assertThat(Struct.of("f", a, x))
        .isEqualTo(Struct.of("f", new Atom("a"), x))
        .hasSameHashCodeAs(Struct.of("f", new Atom("a"), x))
        .isNotEqualTo(Struct.of("f", a, new Var("X")))
        .isNotEqualTo(Struct.of("g", a, x))
        .isNotEqualTo(Struct.of("f", a));
    assertThat(new Int(1)).isNotEqualTo(new Flt(1));
  }

  @Test
  void compoundTermsNeedAnArgument() {
    assertThatIllegalArgumentException().isThrownBy(() -> Struct.of("f"));
    assertThat(Terms.callable("a", List.of())).isEqualTo(a);
  }

  @Test
  void variablesComeInOrderOfFirstOccurrence() {
    assertThat(Terms.variables(Struct.of("f", Struct.of("g", y), x, y))).containsExactly(y, x);
  }

  @Test
  void onlyProperListsHaveElements() {
    assertThat(Terms.elements(Terms.list(List.of(a, x)))).contains(List.of(a, x));
    assertThat(Terms.elements(Terms.list(List.of(a), x))).isEmpty();
    assertThat(Terms.elements(Terms.codes("a𠮷"))).contains(List.of(new Int(97), new Int(0x20BB7)));
  }

  @Test
  void chainsFlattenOnBothSides() {
    Term choice = Struct.of(";", x, y);
    Term body = Struct.of(",", Struct.of(",", a, choice), x);
    assertThat(Terms.flatten(",", body)).containsExactly(a, choice, x);
  }

  @Test
  void substitutionSharesWhatItLeavesAlone() {
    Struct ground = Struct.of("g", a);
    Struct result = (Struct) Terms.substitute(Struct.of("f", ground, Struct.of("h", x)), v -> y);
    assertThat(result).isEqualTo(Struct.of("f", ground, Struct.of("h", y)));
    assertThat(result.arg(0)).isSameAs(ground);
  }

  @Test
  void namesAreOrderedByCodePoint() {
    List<String> ascending = List.of("", "B", "[]", "a", "ab", "ｱ", "𠮷");
    for (int i = 0; i < ascending.size(); i++) {
      for (int j = 0; j < ascending.size(); j++) {
        assertThat(Integer.signum(Atom.compareNames(ascending.get(i), ascending.get(j))))
            .isEqualTo(Integer.compare(i, j));
      }
    }
  }

  @Test
  void indicatorsQuoteTheirName() {
    assertThat(new Indicator("app", 3)).hasToString("app/3");
    assertThat(new Indicator("Hello world", 0)).hasToString("'Hello world'/0");
    assertThat(Indicator.of(new Int(1))).isEmpty();
  }

  @Test
  void lengthNeverOverflowsTheStack() {
    checkHuge(leaf -> Terms.list(Collections.nCopies(HUGE, a), leaf));
  }

  @Test
  void depthNeverOverflowsTheStack() {
    checkHuge(
        leaf -> {
          Term term = leaf;
          for (int i = 0; i < HUGE; i++) {
            term = Struct.of("f", term, a);
          }
          return term;
        });
  }

  private void checkHuge(UnaryOperator<Term> around) {
    Term term = around.apply(x);
    Term renamed = around.apply(y);
    Term copy = Terms.substitute(renamed, v -> x);
    assertThat(term.equals(copy)).isTrue();
    assertThat(term.equals(renamed)).isFalse();
    assertThat(term.hashCode()).isEqualTo(copy.hashCode());
    assertThat(term.toString().length()).isGreaterThan(2 * HUGE);
    assertThat(Terms.variables(term)).containsExactly(x);
    assertThat(Terms.isGround(term)).isFalse();
  }
}
