package pek.microcode;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Writes an image's body. Strings, places and control bits are written once and then numbered. */
final class ImageEncoder {
  // An origin's first number: its marks, then a bit for each place that has changed.
  static final int UNIFICATION = 1;
  static final int INFERENCE = 2;
  static final int TABLE = 4;
  static final int FIRST_PLACE = 8;
  static final int PLACES = 4;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Map<String, Integer> strings = new HashMap<>();
  private final Map<Origin.Place, Integer> places = new HashMap<>();
  private final Map<Long, Integer> controls = new HashMap<>();
  private Origin.Place[] previous = new Origin.Place[PLACES];

  private ImageEncoder() {
    places.put(null, 0);
  }

  static byte[] encode(Image image) {
    ImageEncoder encoder = new ImageEncoder();
    encoder.memories(image);
    encoder.tables(image);
    return encoder.out.toByteArray();
  }

  private void memories(Image image) {
    number(image.entry() + 1L);
    number(image.code().size());
    for (int at = 0; at < image.code().size(); at++) {
      Microword word = image.code().get(at);
      long control = (long) word.high() << 32 | word.low() >>> 32;
      if (isNew(controls, control)) {
        fixed(control);
      }
      number(zigzag((int) word.low()));
      origin(image.origin(at));
    }
    number(image.data().length);
    for (long word : image.data()) {
      if (Word.frame(word) != 0) {
        throw new IllegalArgumentException("an image's data has no frames");
      }
      number(zigzag(Word.value(word)) << 4 | Word.tagCode(word));
    }
  }

  private void origin(Origin origin) {
    Origin.Place[] current = {
      origin.assembly(), origin.caller(), origin.instruction(), origin.clause()
    };
    int bits =
        (origin.unification() ? UNIFICATION : 0)
            | (origin.inference() ? INFERENCE : 0)
            | (origin.table() ? TABLE : 0);
    for (int i = 0; i < PLACES; i++) {
      bits |= Objects.equals(current[i], previous[i]) ? 0 : FIRST_PLACE << i;
    }
    number(bits);
    for (int i = 0; i < PLACES; i++) {
      if ((bits & FIRST_PLACE << i) != 0 && isNew(places, current[i])) {
        string(current[i].file());
        number(current[i].line());
        string(current[i].text());
      }
    }
    previous = current;
  }

  private void tables(Image image) {
    number(image.symbols().size());
    for (Map.Entry<String, Image.Symbol> entry : image.symbols().entrySet()) {
      string(entry.getKey());
      number(2L * entry.getValue().address() + (entry.getValue().inCode() ? 0 : 1));
    }
    number(image.atoms().size());
    for (String atom : image.atoms()) {
      string(atom);
    }
    number(image.functors().size());
    for (Image.Functor functor : image.functors()) {
      string(functor.name());
      number(functor.arity());
    }
    number(image.floats().size());
    for (double value : image.floats()) {
      fixed(Double.doubleToLongBits(value));
    }
    number(image.notes().size());
    for (Image.Note note : image.notes()) {
      string(note.key());
      string(note.value());
    }
  }

  /** Writes 0 for an item that the caller must now write out, or else its number from 1. */
  private <T> boolean isNew(Map<T, Integer> seen, T item) {
    Integer index = seen.putIfAbsent(item, seen.size());
    number(index == null ? 0 : index + 1L);
    return index == null;
  }

  private void string(String text) {
    if (isNew(strings, text)) {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      number(bytes.length);
      out.writeBytes(bytes);
    }
  }

  private static long zigzag(int value) {
    return Integer.toUnsignedLong(value << 1 ^ value >> 31);
  }

  private void number(long value) {
    long rest = value;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      out.write((int) rest | 0x80);
    }
    out.write((int) rest);
  }

  private void fixed(long bits) {
    out.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(bits).array());
  }
}
