package pek.loader.memory;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** Hands out the part of common memory that lies above the image's data. */
public final class Allocator {
  /** Room for the error that says that memory is full, and for linking the code that handles it. */
  private static final int RESERVE = 1024;

  private final int capacity;
  private final Map<Integer, Deque<Integer>> freeBySize = new HashMap<>();
  private int end;
  private int reserve;

  Allocator(int capacity) {
    this.capacity = capacity;
    reserve = Math.min(RESERVE, capacity / 16);
  }

  /** The address of the first word that was never handed out. */
  public int end() {
    return end;
  }

  void skipTo(int address) {
    end = address;
  }

  /** Sizes rise by an eighth at most, so that a freed block soon fits another request. */
  private static int rounded(int words) {
    int grain = Math.max(1, Integer.highestOneBit(words) >> 3);
    return (words + grain - 1) / grain * grain;
  }

  /** The address of a block with any contents, or -1 if there is no room. */
  int tryAllocate(int words) {
    int size = rounded(words);
    Deque<Integer> free = freeBySize.get(size);
    if (free != null && !free.isEmpty()) {
      return free.pop();
    }
    if (size > capacity - reserve - end) {
      return -1;
    }
    end += size;
    return end - size;
  }

  /** Gives out the reserve too, from now on. */
  public void releaseReserve() {
    reserve = 0;
  }

  /** Takes back a block, given the size that was asked for. */
  public void free(int address, int words) {
    Deque<Integer> free = freeBySize.get(rounded(words));
    if (free == null) {
      free = new ArrayDeque<>();
      freeBySize.put(rounded(words), free);
    }
    free.push(address);
  }
}
