package pek.loader.memory;

import java.util.Arrays;

/** A growing sequence of words, which also serves as a stack. */
public final class Words {
  private long[] words = new long[8];
  private int size;

  public int size() {
    return size;
  }

  public long get(int index) {
    return words[index];
  }

  void set(int index, long word) {
    words[index] = word;
  }

  public void add(long word) {
    if (size == words.length) {
      words = Arrays.copyOf(words, size + size / 2);
    }
    words[size++] = word;
  }

  public long pop() {
    return words[--size];
  }
}
