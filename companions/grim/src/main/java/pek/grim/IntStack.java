package pek.grim;

import java.util.Arrays;

/** The work list of a walk over cells, since a graph can be deeper than the Java stack. */
final class IntStack {
  private int[] items = new int[32];
  private int size;

  void push(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  int pop() {
    return items[--size];
  }

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }
}
