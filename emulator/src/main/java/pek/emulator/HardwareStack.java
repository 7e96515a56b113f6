package pek.emulator;

/** The stack of data words behind HS, or the one behind CX. */
public final class HardwareStack extends Memory {
  int size;

  HardwareStack(Limit limit) {
    super(limit);
  }

  /** The number of words on the stack. */
  public int size() {
    return size;
  }

  /** A word, counted from the bottom; zero above the top. */
  public long read(int index) {
    limit.check(index);
    return index < size ? words[index] : 0;
  }

  long peek() {
    if (size == 0) {
      throw limit.empty();
    }
    return words[size - 1];
  }

  void push(long word) {
    store(size, word);
    size++;
  }
}
