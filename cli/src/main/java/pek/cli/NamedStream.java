package pek.cli;

import java.io.IOException;
import java.io.OutputStream;

/** A stream whose failures are {@link WriteException}s, so that every message names its file. */
final class NamedStream extends OutputStream {
  private final String name;
  private final OutputStream out;
  private final boolean owned;

  /** {@code owned} is whether closing this closes {@code out}; otherwise it only flushes. */
  NamedStream(String name, OutputStream out, boolean owned) {
    this.name = name;
    this.out = out;
    this.owned = owned;
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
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
