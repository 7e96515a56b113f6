package pek.loader.builtins;

import java.util.List;
import pek.loader.host.Builtin;
import pek.loader.host.Call;
import pek.loader.memory.PrologError;
import pek.loader.memory.WordOrder;
import pek.loader.memory.Words;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;

/** Stable sorting in the standard order. The result is a new list of the same elements. */
final class Sorting {
  private static final Indicator PAIR = new Indicator("-", 2);

  private Sorting() {}

  static Builtin find(String key) {
    return switch (key) {
      case "sort/2" -> call -> sort(call, 0, 0, "@<");
      case "msort/2" -> call -> sort(call, 0, 0, "@=<");
      case "sort/4" -> call -> sort(call, 2, Args.natural(call.arg(0)), Args.atom(call.arg(1)));
      case "keysort/2" -> Sorting::keysort;
      default -> null;
    };
  }

  private static boolean keysort(Call call) {
    checkPairs(call, Args.items(call, 0), false);
    checkPairs(call, Args.partialList(call, 1), true);
    return sort(call, 0, 1, "@=<");
  }

  private static void checkPairs(Call call, Words items, boolean mayBeUnbound) {
    for (int i = 0; i < items.size(); i++) {
      long item = items.get(i);
      if (!PAIR.equals(call.molecules().functor(item))
          && !(mayBeUnbound && Word.tag(item) == Tag.GVAR)) {
        throw Args.notA("pair", call, item);
      }
    }
  }

  /** Sorts the argument at {@code index} into the next one, as sort/4 does. */
  private static boolean sort(Call call, int index, long position, String relation) {
    if (!List.of("@<", "@=<", "@>", "@>=").contains(relation)) {
      throw PrologError.domain("order", new Atom(relation));
    }
    Words items = Args.items(call, index);
    Args.partialList(call, index + 1);
    long[] keys = new long[items.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = key(call, items.get(i), position);
    }
    WordOrder order = new WordOrder(call.environment().store());
    int[] ranked = mergeSort(keys, order, relation.contains("<") ? 1 : -1);
    boolean duplicates = relation.contains("=");
    Words sorted = new Words();
    for (int i = 0; i < ranked.length; i++) {
      if (duplicates || i == 0 || order.compare(keys[ranked[i - 1]], keys[ranked[i]]) != 0) {
        sorted.add(items.get(ranked[i]));
      }
    }
    return call.unify(index + 1, call.builder().list(sorted));
  }

  private static long key(Call call, long item, long position) {
    if (position == 0) {
      return item;
    }
    Indicator functor = call.molecules().functor(item);
    if (functor == null) {
      throw Args.notA("compound", call, item);
    } else if (position > functor.arity()) {
      Term culprit = call.readback().tree(item);
      throw PrologError.of(
          Struct.of("existence_error", new Atom("argument"), new Int(position), culprit), null);
    }
    return call.molecules().argument(item, (int) position - 1);
  }

  /**
   * The indices of the keys in order. The JDK has no such sort of primitives, and its sort of
   * objects may refuse cyclic terms, whose order is not transitive.
   */
  private static int[] mergeSort(long[] keys, WordOrder order, int direction) {
    int[] from = new int[keys.length];
    int[] to = new int[keys.length];
    for (int i = 0; i < from.length; i++) {
      from[i] = i;
    }
    for (int width = 1; width < keys.length; width *= 2) {
      for (int start = 0; start < keys.length; start += 2 * width) {
        int middle = Math.min(start + width, keys.length);
        int end = Math.min(middle + width, keys.length);
        for (int i = start, left = start, right = middle; i < end; i++) {
          boolean takeLeft =
              right == end
                  || left < middle
                      && direction * order.compare(keys[from[left]], keys[from[right]]) <= 0;
          to[i] = from[takeLeft ? left++ : right++];
        }
      }
      int[] merged = to;
      to = from;
      from = merged;
    }
    return from;
  }
}
