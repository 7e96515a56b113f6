package pek.terms.source;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.List;

/**
 * Turns bytes into text without ever failing. A byte that does not decode becomes a lone surrogate,
 * which no real text holds, so that a lexer can pass over it in a comment and refuse it elsewhere.
 */
final class Decoder {
  /** Undecodable byte {@code b} is kept as the character {@code MARKER + b}. */
  private static final int MARKER = 0xDC00;

  /** How much of a file is examined to tell what kind it is. */
  private static final int SAMPLE = 4096;

  private Decoder() {}

  static boolean isMarker(int codePoint) {
    return (codePoint & ~0xFF) == MARKER;
  }

  static int markedByte(int marker) {
    return marker - MARKER;
  }

  /** A byte-order mark outranks the request, which covers all of a run's files at once. */
  static Charset charsetOf(byte[] bytes, Charset requested) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    } else if (startsWith(bytes, 0xFF, 0xFE)) {
      return UTF_16LE;
    } else if (startsWith(bytes, 0xFE, 0xFF)) {
      return UTF_16BE;
    } else if (requested != null && !requested.equals(UTF_16)) {
      return requested;
    }
    return unmarkedUtf16(bytes, requested == null ? UTF_8 : requested);
  }

  /** Any program has enough ASCII to put a zero in the same half of many UTF-16 units. */
  private static Charset unmarkedUtf16(byte[] bytes, Charset otherwise) {
    int length = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    int excess = zeros[1] - zeros[0];
    if (bytes.length % 2 != 0 || Math.abs(excess) <= 1 + length / 64) {
      return otherwise;
    }
    Charset charset = excess > 0 ? UTF_16LE : UTF_16BE;
    // A few stray zeros in 8-bit text would decode too, but to no ASCII punctuation or line end.
    String sample = new String(bytes, 0, length, charset);
    return sample.indexOf('\n') >= 0 || Math.abs(excess) > length / 8 ? charset : otherwise;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }

  static String decode(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    if (text.indexOf(0xFFFD) < 0) {
      return text;
    }
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length * (int) Math.ceil(decoder.maxCharsPerByte()));
    // Skip as little as possible: the rest of a bad sequence may be the end of a line or comment.
    int unit = charset.equals(UTF_16LE) || charset.equals(UTF_16BE) ? 2 : 1;
    while (decoder.decode(in, out, true).isError()) {
      for (int i = 0; i < unit && in.hasRemaining(); i++) {
        out.put((char) (MARKER + Byte.toUnsignedInt(in.get())));
      }
    }
    decoder.flush(out);
    return out.flip().toString();
  }

  static boolean hasMarker(String text, int from, int to) {
    for (int i = from; i < to; ) {
      int c = text.codePointAt(i);
      if (isMarker(c)) {
        return true;
      }
      i += Character.charCount(c);
    }
    return false;
  }

  /** Whether the text is thick with control characters. Real programs can hold a few, even NUL. */
  static boolean isBinary(String text) {
    int length = Math.min(text.length(), SAMPLE);
    int controls = 0;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      controls += c < ' ' && (c < '\t' || c > '\r') && c != '\033' ? 1 : 0;
    }
    return controls > 4 + length / 20;
  }

  /** The best guess at what to pass to {@code --encoding} for bytes that did not decode. */
  static String likelyEncoding(byte[] bytes) {
    // Strictest first: most EUC-JP is also valid Shift_JIS, and everything is valid Latin-1.
    List<String> candidates =
        hasRunOutsideAscii(bytes) ? List.of("UTF-8", "EUC-JP", "Shift_JIS") : List.of("UTF-8");
    for (String name : candidates) {
      if (Charset.isSupported(name)
          && new String(bytes, Charset.forName(name)).indexOf(0xFFFD) < 0) {
        return name;
      }
    }
    return "ISO-8859-1";
  }

  /** Japanese has such runs, while accented letters come one or two at a time. */
  private static boolean hasRunOutsideAscii(byte[] bytes) {
    for (int i = 2; i < bytes.length; i++) {
      if (bytes[i - 2] < 0 && bytes[i - 1] < 0 && bytes[i] < 0) {
        return true;
      }
    }
    return false;
  }
}
