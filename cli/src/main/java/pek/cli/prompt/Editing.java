package pek.cli.prompt;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.impl.history.DefaultHistory;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** How the top level and the debugger set JLine up. Nothing loads it unless a person is typing. */
final class Editing {
  private Editing() {}

  /** The process's own terminal, or null if it has none that JLine can drive. */
  static Terminal open() {
    try {
      // This provider runs stty, and so needs no native code.
      Terminal screen =
          TerminalBuilder.builder()
              .system(true)
              .provider(TerminalBuilder.PROP_PROVIDER_EXEC)
              .systemOutput(TerminalBuilder.SystemOutput.SysOut)
              .encoding(StandardCharsets.UTF_8)
              .graphemeCluster(false)
              .dumb(false)
              .build();
      giveSize(screen);
      return screen;
    } catch (IOException | IllegalStateException e) {
      return null;
    }
  }

  /** A serial line or a container may report no size, and JLine would find no room for a prompt. */
  private static void giveSize(Terminal screen) {
    Size size = screen.getSize();
    int columns = size.getColumns();
    int rows = size.getRows();
    if (columns == 0 || rows == 0) {
      screen.setSize(Size.of(columns == 0 ? 80 : columns, rows == 0 ? 24 : rows));
    }
  }

  /** A line editor that keeps its history in this file of the home directory. */
  static LineReaderBuilder reader(Terminal screen, String history) {
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    return LineReaderBuilder.builder()
        .terminal(screen)
        .history(new OptionalHistory())
        .variable(LineReader.HISTORY_FILE, Path.of(home, history))
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
        // Guessing at typing errors offers the word itself, under the heading "original".
        .option(LineReader.Option.COMPLETE_MATCHER_TYPO, false);
  }

  static void close(Terminal screen) {
    try {
      screen.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Where its file cannot be used, it lasts for the session. JLine would log a stack trace. */
  private static final class OptionalHistory extends DefaultHistory {
    @Override
    public void load() {
      try {
        super.load();
      } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
        return; // It starts empty.
      }
    }

    @Override
    public void save() {
      try {
        super.save();
      } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
        return; // It stays in memory.
      }
    }
  }
}
