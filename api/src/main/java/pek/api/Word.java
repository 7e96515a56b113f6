package pek.api;

import java.util.Objects;

/** An immutable data word. A machine that takes one drops the bits that its model lacks. */
public final class Word {
  private final int frame;
  private final Tag tag;
  private final long value;

  private Word(int frame, Tag tag, long value) {
    this.frame = frame;
    this.tag = Objects.requireNonNull(tag);
    this.value = value;
  }

  /** A word with frame 0. */
  public static Word of(Tag tag, long value) {
    return new Word(0, tag, value);
  }

  /** A molecule: a term and its frame. */
  public static Word of(int frame, Tag tag, long value) {
    return new Word(frame, tag, value);
  }

  static Word unpack(long bits, pek.microcode.Model model) {
    Tag tag = Tag.valueOf(pek.microcode.Word.tag(bits).name());
    int value = pek.microcode.Word.value(bits);
    boolean signed = tag == Tag.INT || tag == Tag.EOS_INT;
    return new Word(
        pek.microcode.Word.frame(bits),
        tag,
        signed ? model.signed(value) : Integer.toUnsignedLong(value));
  }

  long pack(pek.microcode.Model model) {
    return model.narrow(
        pek.microcode.Word.of(frame, pek.microcode.Tag.valueOf(tag.name()), (int) value));
  }

  public int frame() {
    return frame;
  }

  public Tag tag() {
    return tag;
  }

  /** From a machine, it is signed for {@code INT} and {@code EOS_INT}, and otherwise unsigned. */
  public long value() {
    return value;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Word word
        && frame == word.frame
        && tag == word.tag
        && value == word.value;
  }

  @Override
  public int hashCode() {
    return (Long.hashCode(value) * 31 + frame) * 31 + tag.ordinal();
  }

  @Override
  public String toString() {
    return (frame == 0 ? "" : frame + ":") + tag + "(" + value + ")";
  }
}
