package pek.terms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class StandardOrderTest {
  @Test
  void ordersEveryPair() {
    String ascending =
        "[X, Y, -1.0, 9.0, -5, 1, '', 'B', [], a, ab, ｱ, 𠮷, z(X), z(a), [b], a(a,b), a(b,a)]";
    List<Term> terms = Terms.elements(Fixtures.term(ascending)).orElseThrow();
    StandardOrder order = new StandardOrder();
    for (int i = 0; i < terms.size(); i++) {
      for (int j = 0; j < terms.size(); j++) {
        assertThat(Integer.signum(order.compare(terms.get(i), terms.get(j))))
            .as("%s and %s", terms.get(i), terms.get(j))
            .isEqualTo(Integer.compare(i, j));
      }
    }
  }

  @Test
  void reachesTheEndOfAMillionElementList() {
    List<Term> items = Collections.nCopies(1_000_000, Atom.TRUE);
    StandardOrder byName = new StandardOrder(Comparator.comparing(Var::name));
    assertThat(byName.compare(Terms.list(items, new Var("B")), Terms.list(items, new Var("A"))))
        .isPositive();
  }
}
