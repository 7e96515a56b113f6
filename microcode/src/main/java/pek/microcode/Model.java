package pek.microcode;

/** The two machines. They share the microword and differ in widths and capacities only. */
public enum Model {
  /** The machine as it was. */
  PEK_1984("1984", 14, 16, 1 << 14),
  /** The same machine with room for programs that never fitted it. */
  WIDE("wide", 28, 32, 1 << 24);

  private final String label;
  private final int frameBits;
  private final int valueBits;
  private final int controlStoreWords;

  Model(String label, int frameBits, int valueBits, int controlStoreWords) {
    this.label = label;
    this.frameBits = frameBits;
    this.valueBits = valueBits;
    this.controlStoreWords = controlStoreWords;
  }

  /** The name on the command line and in JSON. */
  public String label() {
    return label;
  }

  /** Width of a word's frame part. */
  public int frameBits() {
    return frameBits;
  }

  /** Width of a word's value part. */
  public int valueBits() {
    return valueBits;
  }

  /** Capacity of the writable control store. */
  public int controlStoreWords() {
    return controlStoreWords;
  }

  /** The bits that a value has on this model. */
  public int valueMask() {
    return -1 >>> 32 - valueBits;
  }

  /** The largest integer. */
  public int maxInteger() {
    return valueMask() >>> 1;
  }

  /** The smallest integer. */
  public int minInteger() {
    return ~maxInteger();
  }

  /** The most arguments that a term can have: they must fit one frame. */
  public int maxArity() {
    return Math.min(1 << 24, (1 << frameBits) - 1);
  }

  /** A value's bits as a two's complement integer. */
  public int signed(int value) {
    return value << 32 - valueBits >> 32 - valueBits;
  }

  /** A word's value as traces give it: signed for an integer, and otherwise unsigned. */
  public long number(long word) {
    boolean integer = Word.tag(word).withoutEos() == Tag.INT;
    return integer ? signed(Word.value(word)) : word & Word.VALUE_MASK;
  }

  /** The word without the frame and value bits that this model lacks. */
  public long narrow(long word) {
    int frame = Word.frame(word) & (1 << frameBits) - 1;
    return Word.of(frame, Word.tag(word), Word.value(word) & valueMask());
  }

  /**
   * Whether an image's word keeps its meaning when narrowed. An integer must fit as a signed
   * number; any other value may fit signed or unsigned.
   */
  public boolean holds(long word) {
    int value = Word.value(word);
    boolean unsigned = Word.tag(word).withoutEos() != Tag.INT && (value & valueMask()) == value;
    return unsigned || signed(value) == value;
  }
}
