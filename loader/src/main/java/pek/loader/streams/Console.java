package pek.loader.streams;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;

/** The user's three standard streams. A failure to write is an {@link UncheckedIOException}. */
public final class Console {
  private final Reader in;
  private final Writer out;
  private final Writer err;
  private Consumer<String> listener;
  private boolean atLineStart = true;

  public Console(Reader in, Writer out, Writer err) {
    this.in = in;
    this.out = out;
    this.err = err;
  }

  public Reader in() {
    return in;
  }

  /** Tells a listener, or none if null, of all that goes to standard output. */
  public void listen(Consumer<String> listener) {
    this.listener = listener;
  }

  /** Whether standard output is empty or ends with a newline. */
  public boolean atLineStart() {
    return atLineStart;
  }

  public void print(String text) {
    try {
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    atLineStart = text.isEmpty() ? atLineStart : text.endsWith("\n");
    if (listener != null) {
      listener.accept(text);
    }
  }

  /** Writes to standard error, after all that was printed before. */
  public void printError(String text) {
    flush();
    try {
      err.write(text);
      err.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
