package pek.emulator;

import java.util.Arrays;
import pek.microcode.Model;

/** The addresses of the global-stack cells that have been written, oldest first. */
public final class TrailStack {
  int[] cells;
  int size;

  /** The greatest size that an undo has started from. */
  int peak;

  private final Limit limit;

  TrailStack(Model model, long memoryBytes) {
    limit = Limit.trail(model, memoryBytes);
    cells = new int[limit.firstLength()];
  }

  /** The number of entries that the trail can hold. */
  public int capacity() {
    return limit.capacity();
  }

  /** The number of entries, TP. */
  public int size() {
    return size;
  }

  /** The cell address in an entry, counted from the bottom; zero above the top. */
  public int read(int entry) {
    limit.check(entry);
    return entry < size ? cells[entry] : 0;
  }

  void push(int cell) {
    if (size == cells.length) {
      grow(size);
    }
    cells[size++] = cell;
  }

  /** Makes sure that this many pushes cannot fail, or faults. */
  void reserve(int entries) {
    if (entries > cells.length - size) {
      grow(size + entries - 1L);
    }
  }

  private void grow(long lastEntry) {
    try {
      cells = Arrays.copyOf(cells, limit.lengthFor(lastEntry));
    } catch (OutOfMemoryError e) {
      throw limit.heapRanOut(size);
    }
  }
}
