package pek.terms;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/**
 * ISO's order of terms: variables, then floats, integers, atoms and compound terms. Atoms compare
 * by code point, and compound terms by arity, name and then arguments.
 */
public final class StandardOrder implements Comparator<Term> {
  private final Comparator<Var> variables;

  /** Puts variables in the order in which this comparator first meets them. */
  public StandardOrder() {
    this(new FirstMet());
  }

  /** Puts variables in the given order, such as that of their addresses in a machine. */
  public StandardOrder(Comparator<Var> variables) {
    this.variables = variables;
  }

  @Override
  public int compare(Term first, Term second) {
    if (!(first instanceof Struct && second instanceof Struct)) {
      return compareRoots(first, second);
    }
    Subterms left = new Subterms(first);
    Subterms right = new Subterms(second);
    int order = 0;
    while (order == 0 && left.hasNext()) {
      Term a = left.next();
      Term b = right.next();
      if (a == b) {
        left.skipArguments();
        right.skipArguments();
      } else {
        order = compareRoots(a, b);
      }
    }
    return order;
  }

  private int compareRoots(Term a, Term b) {
    if (a instanceof Struct x && b instanceof Struct y) {
      int order = Integer.compare(x.arity(), y.arity());
      return order != 0 ? order : compareNames(x.name(), y.name());
    } else if (a instanceof Atom x && b instanceof Atom y) {
      return compareNames(x.name(), y.name());
    } else if (a instanceof Int x && b instanceof Int y) {
      return Long.compare(x.value(), y.value());
    } else if (a instanceof Flt x && b instanceof Flt y) {
      return Double.compare(x.value(), y.value());
    } else if (a instanceof Var x && b instanceof Var y) {
      return variables.compare(x, y);
    }
    return Integer.compare(rank(a), rank(b));
  }

  private static int rank(Term term) {
    if (term instanceof Var) {
      return 0;
    } else if (term instanceof Flt) {
      return 1;
    } else if (term instanceof Int) {
      return 2;
    }
    return term instanceof Atom ? 3 : 4;
  }

  /** Compares the names of atoms by code point, which {@link String#compareTo} does not. */
  public static int compareNames(String a, String b) {
    int common = Math.min(a.length(), b.length());
    for (int i = 0; i < common; i++) {
      if (a.charAt(i) != b.charAt(i)) {
        return Integer.compare(a.codePointAt(i), b.codePointAt(i));
      }
    }
    return Integer.compare(a.length(), b.length());
  }

  private static final class FirstMet implements Comparator<Var> {
    private final Map<Var, Integer> ranks = new HashMap<>();

    @Override
    public int compare(Var a, Var b) {
      ranks.putIfAbsent(a, ranks.size());
      ranks.putIfAbsent(b, ranks.size());
      return Integer.compare(ranks.get(a), ranks.get(b));
    }
  }
}
