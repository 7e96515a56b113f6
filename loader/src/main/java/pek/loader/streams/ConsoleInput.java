package pek.loader.streams;

import java.io.IOException;
import java.io.Reader;

/** Standard input. A prompt is shown before the program has to wait. */
final class ConsoleInput extends Input {
  private final Console console;

  ConsoleInput(Console console) {
    super(Opening.plain("read"));
    this.console = console;
  }

  @Override
  int fetch() throws IOException {
    Reader in = console.in();
    if (!in.ready()) {
      console.flush();
    }
    int unit = in.read();
    boolean pair = unit != END && Character.isHighSurrogate((char) unit);
    return pair ? Character.toCodePoint((char) unit, (char) in.read()) : unit;
  }
}
