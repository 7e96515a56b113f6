package pek.grim.graph;

import java.util.Arrays;

/** The work list of a walk over cells, since a graph can be deeper than the Java stack. */
public final class IntStack {
  private int[] items = new int[32];
  private int size;

  public void push(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  public int pop() {
    return items[--size];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }
}
