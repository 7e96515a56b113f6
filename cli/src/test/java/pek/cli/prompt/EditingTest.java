package pek.cli.prompt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jline.reader.LineReader;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.Size;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EditingTest {
  private final ByteArrayOutputStream shown = new ByteArrayOutputStream();
  private LineDisciplineTerminal screen;

  @TempDir Path dir;

  private LineReader typing(String keys, Path history) throws IOException {
    screen = new LineDisciplineTerminal("test", "xterm", shown, UTF_8);
    screen.setSize(Size.of(80, 24));
    screen.enterRawMode();
    screen.processInputBytes(keys.getBytes(UTF_8));
    return Editing.reader(screen, "unused")
        .variable(LineReader.HISTORY_FILE, history)
        .completer(new StringsCompleter("step", "break"))
        .build();
  }

  @AfterEach
  void close() {
    Editing.close(screen);
  }

  @Test
  void tabCompletesAWordOrLeavesItAlone() throws IOException {
    LineReader editor = typing("br\t\nstop\t\n\n", dir.resolve("history"));
    assertThat(editor.readLine()).isEqualToIgnoringWhitespace("break");
    assertThat(editor.readLine()).isEqualTo("stop");
    assertThat(shown.toString(UTF_8)).doesNotContain("original");
    assertThat(dir.resolve("history")).content().contains("stop");
  }

  @Test
  void aHistoryThatCannotBeSavedLastsForTheSession() throws IOException {
    LineReader editor = typing("step\n", Files.createFile(dir.resolve("file")).resolve("history"));
    editor.readLine();
    editor.getHistory().save();
    assertThat(editor.getHistory().get(0)).isEqualTo("step");
  }

  @Test
  void aHistoryThatCannotBeReadStartsEmpty() throws IOException {
    Path history = Files.write(dir.resolve("history"), new byte[] {-1, '\n'});
    assertThat(typing("step\n", history).readLine()).isEqualTo("step");
  }
}
