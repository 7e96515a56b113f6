package pek.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Standard input as UTF-8 text. Another thread does the waiting, so that Ctrl-C can end it. */
public final class TextInput extends Reader {
  private final Reader in;
  private final char[] buffer = new char[1 << 16];
  private int next;
  private int end;
  private volatile FutureTask<Integer> pending;
  private volatile boolean closed;

  TextInput(InputStream in) {
    this.in = new InputStreamReader(in, StandardCharsets.UTF_8);
  }

  @Override
  public int read(char[] chars, int offset, int length) throws IOException {
    if (next == end) {
      next = 0;
      end = Math.max(0, fill());
    }
    int count = Math.min(length, end - next);
    System.arraycopy(buffer, next, chars, offset, count);
    next += count;
    return end == 0 ? -1 : count;
  }

  private int fill() throws IOException {
    pending = new FutureTask<>(() -> in.read(buffer));
    if (closed) {
      return -1;
    }
    Thread waiter = new Thread(pending, "pek-input");
    waiter.setDaemon(true);
    waiter.start();
    try {
      return pending.get();
    } catch (CancellationException | InterruptedException e) {
      return -1;
    } catch (ExecutionException e) {
      throw new IOException(e.getCause().getMessage(), e.getCause());
    }
  }

  /** Makes the input end, also for a thread that is waiting for it. The stream stays open. */
  @Override
  public void close() {
    closed = true;
    FutureTask<Integer> read = pending;
    if (read != null) {
      read.cancel(false);
    }
  }
}
