package pek.cli.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import pek.cli.args.Arguments;

/**
 * A stream whose failures are {@link WriteException}s, so that every message names its file. After
 * one it takes no more, which would leave a hole.
 */
public final class NamedStream extends OutputStream {
  private final String name;
  private final OutputStream out;
  private final boolean owned;
  private IOException failure;

  /** {@code owned} is whether closing this closes {@code out}; otherwise it only flushes. */
  NamedStream(String name, OutputStream out, boolean owned) {
    this.name = name;
    this.out = out;
    this.owned = owned;
  }

  /** A stream that owns a file, and compresses if the name says so. */
  static NamedStream ofFile(String name, OutputStream file) throws IOException {
    return new NamedStream(name, Arguments.isCompressed(name) ? new QuickGzip(file) : file, true);
  }

  /** At the level that keeps up best with a trace. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    if (failure != null) {
      throw new WriteException(name, failure);
    }
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      failure = e;
      throw new WriteException(name, e);
    }
  }

  @Override
  public void flush() {
    end(false);
  }

  @Override
  public void close() {
    end(owned);
  }

  private void end(boolean close) {
    try {
      if (close) {
        out.close();
      } else {
        out.flush();
      }
    } catch (IOException e) {
      throw new WriteException(name, e);
    }
  }
}
