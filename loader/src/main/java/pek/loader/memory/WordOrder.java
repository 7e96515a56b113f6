package pek.loader.memory;

import java.util.HashSet;
import java.util.Set;
import pek.microcode.Model;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.Indicator;

/**
 * The standard order of the terms in the machine. It looks no further than the first difference.
 */
public final class WordOrder {
  private final Store store;
  private final Molecules molecules;

  public WordOrder(Store store) {
    this.store = store;
    molecules = new Molecules(store);
  }

  private record Pair(long left, long right) {
    /** Frames and addresses rise together, which would cancel in a Long's hash. */
    @Override
    public int hashCode() {
      return WordMap.hash(left) * 31 + WordMap.hash(right);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Pair pair && left == pair.left && right == pair.right;
    }
  }

  /** Compares two dereferenced words. Cyclic terms are equal if no path finds a difference. */
  public int compare(long first, long second) {
    int order = compareTops(first, second);
    if (order != 0 || molecules.functor(first) == null) {
      return order;
    }
    Words pending = new Words();
    pushArguments(first, second, pending);
    Set<Pair> seen = null;
    for (long count = 0; order == 0 && pending.size() > 0; count++) {
      long left = pending.pop();
      long right = pending.pop();
      order = compareTops(left, right);
      if (order == 0 && left != right && molecules.functor(left) != null) {
        seen = count > Readback.SMALL && seen == null ? new HashSet<>() : seen;
        if (seen == null || seen.add(new Pair(left, right))) {
          pushArguments(left, right, pending);
        }
      }
    }
    return order;
  }

  private void pushArguments(long left, long right, Words pending) {
    for (int i = molecules.functor(left).arity() - 1; i >= 0; i--) {
      pending.add(molecules.argument(right, i));
      pending.add(molecules.argument(left, i));
    }
  }

  /** Compares two dereferenced words without their arguments. */
  public int compareTops(long left, long right) {
    Tag tag = Word.tag(left);
    int order = Integer.compare(rank(tag), rank(Word.tag(right)));
    if (order != 0) {
      boolean byValue = store.ordersNumbersByValue() && isNumber(left) && isNumber(right);
      return byValue && value(left) != value(right)
          ? Double.compare(value(left), value(right))
          : order;
    }
    int a = Word.value(left);
    int b = Word.value(right);
    Model model = store.machine().model();
    return switch (tag) {
      case GVAR -> Long.compare(Word.cell(left), Word.cell(right));
      case INT -> Integer.compare(model.signed(a), model.signed(b));
      case FLOAT -> Double.compare(value(left), value(right));
      case LIT -> a == b ? 0 : Atom.compareNames(store.atoms.require(a), store.atoms.require(b));
      default -> compareFunctors(molecules.functor(left), molecules.functor(right));
    };
  }

  private static boolean isNumber(long word) {
    return Word.tag(word) == Tag.INT || Word.tag(word) == Tag.FLOAT;
  }

  private double value(long number) {
    int bits = Word.value(number);
    return Word.tag(number) == Tag.INT
        ? store.machine().model().signed(bits)
        : store.floats.require(bits);
  }

  private static int compareFunctors(Indicator left, Indicator right) {
    if (left == right || left == null || right == null) {
      return Boolean.compare(left != null, right != null);
    }
    int order = Integer.compare(left.arity(), right.arity());
    return order != 0 ? order : Atom.compareNames(left.name(), right.name());
  }

  private static int rank(Tag tag) {
    return switch (tag) {
      case GVAR -> 0;
      case FLOAT -> 1;
      case INT -> 2;
      case LIT -> 3;
      default -> 4;
    };
  }
}
