package pek.traces.json;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPInputStream;

/** A file's bytes, decompressed if need be. A compressed stream that is cut off simply ends. */
final class Decompressed extends InputStream {
  private static final int BUFFER = 1 << 16;

  private final InputStream in;
  private boolean exhausted;

  Decompressed(InputStream raw) throws IOException {
    PushbackInputStream peeked = new PushbackInputStream(raw, 2);
    byte[] magic = peeked.readNBytes(2);
    peeked.unread(magic);
    boolean gzip =
        magic.length == 2
            && (magic[0] & 0xFF | (magic[1] & 0xFF) << 8) == GZIPInputStream.GZIP_MAGIC;
    in = gzip ? inflated(peeked) : peeked;
  }

  private static InputStream inflated(InputStream compressed) throws IOException {
    try {
      return new GZIPInputStream(compressed, BUFFER);
    } catch (EOFException e) {
      return InputStream.nullInputStream();
    }
  }

  /** Whether the reader has asked for more than there is. */
  boolean isExhausted() {
    return exhausted;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count;
    try {
      count = in.read(bytes, offset, length);
    } catch (EOFException e) {
      count = -1;
    }
    exhausted = count < 0;
    return count;
  }
}
