package pek.cli.io;

import java.io.Writer;
import java.nio.charset.StandardCharsets;

/**
 * Buffered UTF-8 text that a second thread may flush. Once writing has failed, every later call
 * fails in the same way, so the thread that prints always hears of it.
 */
public final class TextOutput extends Writer {
  private static final int CAPACITY = 1 << 14;

  private final NamedStream out;
  private final StringBuilder buffer = new StringBuilder();
  private boolean atLineStart = true;
  private boolean openOnScreen;
  private boolean muted;
  private WriteException failure;

  public TextOutput(NamedStream out) {
    this.out = out;
  }

  /** Drops what is written from now on, or keeps it again. */
  public synchronized void mute(boolean mute) {
    muted = mute;
  }

  @Override
  public synchronized void write(String text) {
    if (muted) {
      return;
    }
    buffer.append(text);
    if (!text.isEmpty()) {
      atLineStart = text.endsWith("\n");
      openOnScreen = !atLineStart;
    }
    if (buffer.length() >= CAPACITY || failure != null) {
      flush();
    }
  }

  @Override
  public void write(char[] chars, int offset, int length) {
    write(new String(chars, offset, length));
  }

  /** Writes text that starts on a fresh line, and ends the line. */
  public synchronized void line(String text) {
    write((atLineStart ? "" : "\n") + text + "\n");
  }

  /** Notes that another stream has ended the line on the screen; tells whether it was open. */
  synchronized boolean endOnScreen() {
    boolean open = openOnScreen;
    openOnScreen = false;
    return open;
  }

  /**
   * Takes the line as ended, because the user has typed or is about to. Tells whether it was open.
   */
  public synchronized boolean leaveLine() {
    atLineStart = true;
    return endOnScreen();
  }

  @Override
  public void flush() {
    WriteException failed = tryFlush();
    if (failed != null) {
      throw failed;
    }
  }

  /** Flushes, and returns the failure if there has been one. */
  public synchronized WriteException tryFlush() {
    if (failure == null && !buffer.isEmpty()) {
      byte[] bytes = buffer.toString().getBytes(StandardCharsets.UTF_8);
      try {
        out.write(bytes, 0, bytes.length);
        out.flush();
      } catch (WriteException e) {
        failure = e;
      }
    }
    buffer.setLength(0);
    return failure;
  }

  @Override
  public void close() {
    flush();
  }
}
