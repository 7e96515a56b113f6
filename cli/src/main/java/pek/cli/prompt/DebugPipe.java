package pek.cli.prompt;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import pek.cli.debug.Screen;
import pek.cli.io.Terminal;
import pek.cli.io.TextOutput;

/** The debugger for scripts. A program that reads takes what follows the present command. */
public final class DebugPipe extends Reader implements Screen {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final Terminal terminal;
  private final TextOutput out;
  private final BooleanSupplier stopped;
  private long lines;
  private long commandLine;

  /** Whether the last command had a NUL, as every line of UTF-16 has. */
  private boolean utf16;

  /** There are no more commands once {@code stopped} says so. */
  public DebugPipe(Terminal terminal, TextOutput out, BooleanSupplier stopped) {
    this.terminal = terminal;
    this.stopped = stopped;
    this.out = out;
  }

  @Override
  public int read(char[] chars, int offset, int length) throws IOException {
    int count = terminal.reader().read(chars, offset, 1);
    lines += count == 1 && chars[offset] == '\n' ? 1 : 0;
    return count;
  }

  @Override
  public String command(Function<String, Collection<String>> completer) {
    out.flush();
    commandLine = lines + 1;
    StringBuilder line = new StringBuilder();
    try {
      int unit = read();
      unit = unit == BYTE_ORDER_MARK ? read() : unit;
      for (; unit >= 0 && unit != '\n'; unit = read()) {
        line.append((char) unit);
      }
      utf16 = line.indexOf("\0") >= 0;
      return stopped.getAsBoolean() || unit < 0 && line.isEmpty() ? null : line.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Reader in() {
    return this;
  }

  @Override
  public void print(String text) {
    out.line(text);
  }

  @Override
  public void refuse(String message) {
    terminal.error(
        "<stdin>:" + commandLine,
        utf16 ? "the script seems to be UTF-16; save it as UTF-8" : message);
  }

  @Override
  public boolean isInteractive() {
    return false;
  }

  @Override
  public void close() {}
}
