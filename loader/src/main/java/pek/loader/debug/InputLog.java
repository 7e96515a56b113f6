package pek.loader.debug;

import java.io.IOException;
import java.io.Reader;
import java.util.BitSet;

/** Keeps what a program has read, so that a run which starts again reads the same. */
final class InputLog {
  private final Reader source;
  private final StringBuilder read = new StringBuilder();

  /** The places where the input ended. A terminal's can go on after that. */
  private final BitSet ends = new BitSet();

  InputLog(Reader source) {
    this.source = source;
  }

  /** The input from its start. It takes no more from the source than the program asks for. */
  Reader reader() {
    return new Reader() {
      private int next;

      @Override
      public int read(char[] chars, int offset, int length) throws IOException {
        if (next == read.length()) {
          int unit = source.read();
          ends.set(next, unit < 0);
          read.append((char) Math.max(0, unit));
        }
        chars[offset] = read.charAt(next);
        return ends.get(next++) ? -1 : 1;
      }

      @Override
      public void close() {}
    };
  }
}
