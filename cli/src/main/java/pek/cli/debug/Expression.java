package pek.cli.debug;

import java.util.function.ToLongFunction;
import pek.loader.debug.DebugException;
import pek.loader.debug.View;
import pek.microcode.Model;
import pek.microcode.Tag;
import pek.microcode.Word;

/** Something that can be worked out in any state of the machine. */
record Expression(Type type, ToLongFunction<View> code) {
  /** What the result's bits are. */
  enum Type {
    WORD,
    NUMBER,
    TAG,
    TRUTH
  }

  static Expression constant(Type type, long bits) {
    return new Expression(type, view -> bits);
  }

  long bits(View view) {
    return code.applyAsLong(view);
  }

  /** Of a word, its value; signed if it is an integer or a plain number. */
  long number(View view) {
    long bits = bits(view);
    return type == Type.WORD ? valueOf(bits, view.machine().model()) : bits;
  }

  static long valueOf(long word, Model model) {
    Tag tag = Word.tag(word).withoutEos();
    return tag == Tag.INT || word >>> Word.TAG_SHIFT == 0
        ? model.signed(Word.value(word))
        : word & Word.VALUE_MASK;
  }

  /** Of a word, its value without a sign. */
  long address(View view) {
    return type == Type.WORD ? bits(view) & Word.VALUE_MASK : bits(view);
  }

  /** Of a number, the RAW word with that value. */
  long word(View view) {
    long bits = bits(view);
    return type == Type.WORD ? bits : Word.of(Tag.RAW, fit(bits, view.machine().model()));
  }

  /** A number as a value's bits. */
  static int fit(long number, Model model) {
    if (number < model.minInteger() || number > Integer.toUnsignedLong(model.valueMask())) {
      throw new DebugException(number + " does not fit a value of " + model.valueBits() + " bits");
    }
    return (int) number & model.valueMask();
  }

  boolean holds(View view) {
    return number(view) != 0;
  }
}
