package pek.emulator;

import java.util.Arrays;

/** Data words that start at zero, in an array that grows when a word beyond it is written. */
public abstract sealed class Memory
    permits CommonMemory, GlobalStack, HardwareStack, ProcessMemory {
  final Limit limit;
  long[] words;

  /** One more than the highest address that has been {@linkplain #note noted}. */
  private int noted;

  Memory(Limit limit) {
    this.limit = limit;
    words = new long[limit.firstLength()];
  }

  /** The number of words that the memory can hold. */
  public final int capacity() {
    return limit.capacity();
  }

  /** The word at an address; a fault beyond the capacity. */
  final long load(long address) {
    if (address >= 0 && address < words.length) {
      return words[(int) address];
    }
    limit.check(address);
    return 0;
  }

  final void store(long address, long word) {
    reserve(address);
    words[(int) address] = word;
    note((int) address);
  }

  /** Remembers a write that may leave no sign. Any word but zero is its own sign. */
  final void note(int address) {
    noted = Math.max(noted, address + 1);
  }

  /** The length of the memory up to its last word that is not zero. */
  final int used() {
    int length = words.length;
    while (length > 0 && words[length - 1] == 0) {
      length--;
    }
    return length;
  }

  /** One more than the highest address that was ever written. */
  int highWater() {
    return Math.max(noted, used());
  }

  /** Makes sure that a store at this address cannot fail, or faults. */
  final void reserve(long address) {
    if (address < 0 || address >= words.length) {
      grow(address);
    }
  }

  /** Grows the array if an address lies a little beyond it. What the memory holds is the same. */
  final void growNear(long address) {
    if (address >= words.length && address < Math.min(2L * words.length, capacity())) {
      try {
        grow(address);
      } catch (FaultException e) {
        // Only a write needs the room, and that will fault in its turn.
      }
    }
  }

  private void grow(long address) {
    try {
      words = Arrays.copyOf(words, limit.lengthFor(address));
    } catch (OutOfMemoryError e) {
      throw limit.heapRanOut(words.length);
    }
  }
}
