package pek.traces;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Bytes on their way to a trace. Only whole records leave it, so a trace that is cut off still ends
 * with a whole line. A JSON generator would encode the same names again at every step.
 */
final class RecordBuffer {
  private static final int BATCH = 1 << 16;
  private static final int MOST_DIGITS = 20;

  private final OutputStream out;
  private byte[] bytes = new byte[2 * BATCH];
  private int size;

  /** Where the last whole record ends. */
  private int whole;

  RecordBuffer(OutputStream out) {
    this.out = out;
  }

  static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** Text as a JSON string. */
  static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  /** Starts a record, in place of one that an error left unfinished. */
  RecordBuffer begin(byte[] opening) {
    size = whole;
    return add(opening);
  }

  RecordBuffer add(byte[] piece) {
    reserve(piece.length);
    System.arraycopy(piece, 0, bytes, size, piece.length);
    size += piece.length;
    return this;
  }

  RecordBuffer add(char ascii) {
    reserve(1);
    bytes[size++] = (byte) ascii;
    return this;
  }

  /** Adds a number, which must not be {@link Long#MIN_VALUE}. */
  RecordBuffer number(long value) {
    reserve(MOST_DIGITS);
    if (value < 0) {
      bytes[size++] = '-';
    }
    long rest = Math.abs(value);
    for (long bound = 10; bound <= rest && bound > 0; bound *= 10) {
      size++;
    }
    int at = size++;
    do {
      bytes[at--] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest != 0);
    return this;
  }

  void end(byte[] closing) {
    add(closing);
    whole = size;
    if (whole >= BATCH) {
      flush();
    }
  }

  void flush() {
    int length = whole;
    size = 0;
    whole = 0;
    try {
      out.write(bytes, 0, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
    }
  }
}
