package pek.cli.prompt;

import java.io.Reader;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal.Signal;
import pek.cli.debug.Screen;
import pek.cli.io.Terminal;
import pek.cli.io.TextOutput;

/** The debugger on a terminal. */
public final class DebugEditor implements Screen {
  private final Terminal terminal;
  private final TextOutput out;
  private final org.jline.terminal.Terminal screen;
  private final LineReader editor;
  private final Runnable interrupt;

  /** Null while the program reads. */
  private Function<String, Collection<String>> completer;

  private DebugEditor(
      Terminal terminal, TextOutput out, org.jline.terminal.Terminal screen, Runnable interrupt) {
    this.terminal = terminal;
    this.out = out;
    this.screen = screen;
    this.interrupt = interrupt;
    editor =
        Editing.reader(screen, ".pek_debug_history")
            .parser(new DefaultParser().quoteChars(new char[0]).escapeChars(null))
            .completer((reader, line, candidates) -> complete(line, candidates))
            .build();
    screen.handle(
        Signal.INT,
        signal -> {
          out.write("\n"); // The terminal has echoed ^C.
          interrupt.run();
        });
  }

  /** An editor on the process's own terminal, or null if it has none that JLine can drive. */
  public static Screen open(Terminal terminal, TextOutput out, Runnable interrupt) {
    org.jline.terminal.Terminal screen = Editing.open();
    return screen == null ? null : new DebugEditor(terminal, out, screen, interrupt);
  }

  private void complete(ParsedLine line, List<Candidate> candidates) {
    if (completer != null) {
      for (String word :
          completer.apply(String.join(" ", line.words().subList(0, line.wordIndex())))) {
        candidates.add(new Candidate(word));
      }
    }
  }

  @Override
  public String command(Function<String, Collection<String>> words) {
    completer = words;
    try {
      return ask("(pek) ");
    } finally {
      completer = null;
    }
  }

  /** Ctrl-C drops what has been typed. If the program asks, it is held once it has its line. */
  private String ask(String prompt) {
    if (out.leaveLine()) {
      out.write("\n");
    }
    terminal.show();
    editor.setVariable(LineReader.DISABLE_HISTORY, completer == null);
    while (true) {
      try {
        return editor.readLine(prompt);
      } catch (EndOfFileException e) {
        return null;
      } catch (UserInterruptException e) {
        if (completer == null) {
          interrupt.run();
        }
      }
    }
  }

  @Override
  public Reader in() {
    return new TypedLines(() -> ask("|: "));
  }

  @Override
  public void print(String text) {
    out.line(text);
  }

  @Override
  public void refuse(String message) {
    terminal.error(message);
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public void close() {
    Editing.close(screen);
  }
}
