package pek.cli.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import pek.traces.text.Figures;

/**
 * A line on a terminal's standard error that counts a long run's steps. It is drawn only on an
 * empty line, and is gone before anything else reaches the screen.
 */
final class Progress {
  /** The descriptors of standard output and standard error. */
  static final int OUT = 1;

  static final int ERR = 2;

  private static final long FIRST_MS = 1000;
  private static final long EVERY_MS = 250;

  private final OutputStream err;
  private final Screen screen;

  /** By descriptor: when it was last written to, counted in writes, and whether mid-line. */
  private final long[] lastWrite = new long[ERR + 1];

  private final boolean[] midLine = new boolean[ERR + 1];
  private long writes;
  private boolean running;
  private long startMs;
  private long lookedMs;
  private long lookedSteps;
  private int drawn;

  /** Tells which descriptors are terminals. */
  interface Screen {
    boolean shows(int descriptor);
  }

  /** Takes null for this process's own descriptors. */
  Progress(OutputStream err, Screen screen) {
    this.err = err;
    this.screen = screen;
  }

  /** Java only knows whether standard input and output are both terminals; Linux tells more. */
  private boolean shows(int descriptor) {
    if (screen != null) {
      return screen.shows(descriptor);
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return System.console() != null;
    }
  }

  synchronized void start(long nowMs) {
    running = true;
    startMs = nowMs;
    lookedMs = nowMs;
    lookedSteps = 0;
  }

  synchronized void stop() {
    running = false;
    erase();
  }

  /** Draws the line if it is time. A run that makes no step may be waiting for the user to type. */
  synchronized void update(long nowMs, long steps) {
    if (!running || nowMs - startMs < FIRST_MS || nowMs - lookedMs < EVERY_MS) {
      return;
    }
    boolean outIsLast = lastWrite[OUT] > lastWrite[ERR] && shows(OUT);
    running = shows(ERR);
    if (running && steps > lookedSteps && !midLine[outIsLast ? OUT : ERR]) {
      double millions = (steps - lookedSteps) / 1e3 / (nowMs - lookedMs);
      String line =
          (Figures.count(steps, "step") + " in " + (nowMs - startMs) / 1000 + " s, ")
              + (Figures.decimal(millions, 1) + " million a second");
      send("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
      drawn = line.length();
    } else {
      erase();
    }
    lookedMs = nowMs;
    lookedSteps = steps;
  }

  private void erase() {
    if (drawn > 0) {
      send(" ".repeat(drawn) + "\r");
      drawn = 0;
    }
  }

  private void send(String text) {
    try {
      err.write(text.getBytes(StandardCharsets.US_ASCII));
    } catch (IOException e) {
      running = false;
    }
  }

  /** The standard stream with this descriptor, made to take turns with the line. */
  OutputStream around(OutputStream stream, int descriptor) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        synchronized (Progress.this) {
          if (drawn > 0 && shows(descriptor)) {
            erase();
          }
          if (length > 0) {
            lastWrite[descriptor] = ++writes;
            midLine[descriptor] = bytes[offset + length - 1] != '\n';
          }
          stream.write(bytes, offset, length);
        }
      }

      @Override
      public void flush() throws IOException {
        stream.flush();
      }
    };
  }
}
