package pek.terms.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The text of a source file of any kind, tidied so that no lexer need care how it was saved: lines
 * end in {@code \n}, a byte-order mark is gone, and a leading {@code #!} line is empty.
 *
 * <p>Offsets index {@link #text}. Lines and columns count from 1. Bytes that did not decode stay in
 * the text as markers that are neither letters, digits nor spaces: see {@link #isUndecodable}.
 */
public final class SourceFile {
  /** The largest file that is read, so that a wrong path cannot fill the memory. */
  static final int MAX_BYTES = 128 << 20;

  private static final int PIECE_BYTES = 1 << 16;

  private final String name;
  private final String text;
  private final int[] lineStarts;

  /** What to say about an undecodable byte. */
  private final String encodingAdvice;

  private SourceFile(String name, String text, String encodingAdvice) {
    this.name = name;
    this.text = normalise(text);
    this.lineStarts = lineStarts(this.text);
    this.encodingAdvice = encodingAdvice;
  }

  /** Wraps text that is already decoded; the name is what diagnostics show. */
  public static SourceFile of(String name, String text) {
    return new SourceFile(name, text, "is not valid text; name its encoding with --encoding");
  }

  /**
   * Reads a file or a pipe.
   *
   * @param encoding null to tell UTF-8 from UTF-16 by looking
   * @throws SourceException if it cannot be read, is too large or is not text
   */
  public static SourceFile read(Path path, Charset encoding) {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw SourceException.unreadable(name, "it is a directory");
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = Files.size(path) <= MAX_BYTES ? contents(in) : null;
      if (bytes != null) {
        return decode(name, bytes, encoding);
      }
      throw SourceException.unreadable(
          name, "it is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
    } catch (IOException e) {
      throw SourceException.unreadable(name, e);
    }
  }

  /** Null past the limit. The pieces are joined last, so an endless pipe is held only once. */
  private static byte[] contents(InputStream in) throws IOException {
    List<byte[]> pieces = new ArrayList<>();
    int size = 0;
    byte[] piece;
    do {
      piece = in.readNBytes(PIECE_BYTES);
      pieces.add(piece);
      size += piece.length;
      if (size > MAX_BYTES) {
        return null;
      }
    } while (piece.length == PIECE_BYTES);
    byte[] whole = new byte[size];
    for (int i = 0; i < pieces.size(); i++) {
      System.arraycopy(pieces.get(i), 0, whole, i * PIECE_BYTES, pieces.get(i).length);
    }
    return whole;
  }

  /** Decodes bytes from somewhere other than a file, as {@link #read} would. */
  public static SourceFile decode(String name, byte[] bytes, Charset encoding) {
    Charset charset = Decoder.charsetOf(bytes, encoding);
    String text = Decoder.decode(bytes, charset);
    if (Decoder.isBinary(text)) {
      throw SourceException.unreadable(name, "it is a binary file, not text");
    }
    if (!Decoder.hasMarker(text, 0, text.length())) {
      return of(name, text);
    }
    String advice =
        "is not valid "
            + charset.name()
            + ": the file seems to be in another encoding; name it with --encoding, for example"
            + " --encoding "
            + Decoder.likelyEncoding(bytes);
    return new SourceFile(name, text, advice);
  }

  private static String normalise(String raw) {
    String text = raw.startsWith("\uFEFF") ? raw.substring(1) : raw;
    text = text.replace("\r\n", "\n").replace('\r', '\n');
    if (text.startsWith("#!")) {
      int lineEnd = text.indexOf('\n');
      text = lineEnd < 0 ? "" : text.substring(lineEnd);
    }
    // MS-DOS editors end a file with Ctrl-Z.
    return text.endsWith("\032") ? text.substring(0, text.length() - 1) : text;
  }

  private static int[] lineStarts(String text) {
    int[] starts = new int[16];
    int count = 1;
    for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
      if (count == starts.length) {
        starts = Arrays.copyOf(starts, 2 * count);
      }
      starts[count++] = i + 1;
    }
    return Arrays.copyOf(starts, count);
  }

  /** The name that diagnostics show. */
  public String name() {
    return name;
  }

  /** The whole text, which need not end in a newline. */
  public String text() {
    return text;
  }

  /** The number of lines, counting the empty one after a final newline. */
  public int lineCount() {
    return lineStarts.length;
  }

  /** Line {@code n} without its line end. */
  public String line(int n) {
    return text.substring(startOf(n), endOf(n));
  }

  /** The offset at which line {@code n} starts. */
  public int startOf(int n) {
    return lineStarts[n - 1];
  }

  int endOf(int n) {
    return n < lineStarts.length ? lineStarts[n] - 1 : text.length();
  }

  /** The line that holds an offset. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The column of an offset, in code points. */
  int columnOf(int offset) {
    return text.codePointCount(startOf(lineOf(offset)), offset) + 1;
  }

  /**
   * Whether the character at an offset stands for a byte that did not decode. A lexer ignores these
   * in comments, and elsewhere, inside quotes too, reports {@link #describeStrayCharacter}.
   */
  public boolean isUndecodable(int offset) {
    return Decoder.isMarker(text.charAt(offset))
        && (offset == 0 || !Character.isHighSurrogate(text.charAt(offset - 1)));
  }

  /**
   * A whole error message for a character that a lexer has no use for: what it is, and the cure.
   */
  public String describeStrayCharacter(int offset) {
    // Text in another encoding can start with bytes that happen to decode, so look along the word.
    for (int i = offset; i < text.length() && text.charAt(i) >= 0x80; i++) {
      if (isUndecodable(i)) {
        int value = Decoder.markedByte(text.charAt(i));
        return String.format(Locale.ROOT, "byte 0x%02X %s", value, encodingAdvice);
      }
    }
    return StrayCharacters.describe(text.codePointAt(offset));
  }

  @Override
  public String toString() {
    return name;
  }
}
