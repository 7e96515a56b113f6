package pek.loader.memory;

/** A hash table from words other than zero to integers, without an object for each entry. */
final class WordMap {
  static final int ABSENT = -1;

  private long[] keys = new long[16];
  private int[] values = new int[16];
  private int size;

  static int hash(long word) {
    return (int) ((word ^ word >>> 29) * 0x9E3779B97F4A7C15L >>> 32);
  }

  /** Returns the value that the key had, or else gives it this one and returns {@link #ABSENT}. */
  int putIfAbsent(long key, int value) {
    int mask = keys.length - 1;
    int slot = hash(key) & mask;
    for (; keys[slot] != 0; slot = slot + 1 & mask) {
      if (keys[slot] == key) {
        return values[slot];
      }
    }
    keys[slot] = key;
    values[slot] = value;
    if (++size > mask / 2) {
      grow();
    }
    return ABSENT;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldValues = values;
    keys = new long[2 * oldKeys.length];
    values = new int[keys.length];
    size = 0;
    for (int slot = 0; slot < oldKeys.length; slot++) {
      if (oldKeys[slot] != 0) {
        putIfAbsent(oldKeys[slot], oldValues[slot]);
      }
    }
  }
}
