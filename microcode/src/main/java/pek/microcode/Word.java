package pek.microcode;

/**
 * A data word packed in a {@code long}: frame in bits 63 to 36, tag in 35 to 32, value in 31 to 0.
 * The 1984 model keeps the bits that it lacks at zero.
 */
public final class Word {
  /** Position of the tag's lowest bit. */
  public static final int TAG_SHIFT = 32;

  /** Position of the frame's lowest bit. */
  public static final int FRAME_SHIFT = 36;

  /** The value's bits. */
  public static final long VALUE_MASK = 0xFFFF_FFFFL;

  /** The bits of tag and value together: all that a constant or a skeleton word means. */
  public static final long TERM_MASK = (1L << FRAME_SHIFT) - 1;

  private Word() {}

  /** A word with frame 0. */
  public static long of(Tag tag, int value) {
    return (long) tag.ordinal() << TAG_SHIFT | value & VALUE_MASK;
  }

  /** A molecule: a term and its frame. */
  public static long of(int frame, Tag tag, int value) {
    return (long) frame << FRAME_SHIFT | of(tag, value);
  }

  /** The frame part. */
  public static int frame(long word) {
    return (int) (word >>> FRAME_SHIFT);
  }

  /** The tag part's code. */
  public static int tagCode(long word) {
    return (int) (word >>> TAG_SHIFT) & 15;
  }

  /** The tag part. */
  public static Tag tag(long word) {
    return Tag.of(tagCode(word));
  }

  /** The value part's bits; {@link Model#signed} reads them as an integer. */
  public static int value(long word) {
    return (int) word;
  }

  /** The address of the global-stack cell that a variable names: frame plus unsigned value. */
  public static long cell(long word) {
    return (word >>> FRAME_SHIFT) + (word & VALUE_MASK);
  }

  /** The word with another frame. */
  public static long withFrame(long word, int frame) {
    return (long) frame << FRAME_SHIFT | word & TERM_MASK;
  }

  /** The word with another tag. */
  public static long withTag(long word, Tag tag) {
    return of(frame(word), tag, value(word));
  }
}
