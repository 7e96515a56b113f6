package pek.cli.prompt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.jline.reader.LineReader;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.Size;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EditingTest {
  @Test
  void tabCompletesAWordOrLeavesItAlone(@TempDir Path dir) throws IOException {
    ByteArrayOutputStream shown = new ByteArrayOutputStream();
    try (LineDisciplineTerminal screen = new LineDisciplineTerminal("t", "xterm", shown, UTF_8)) {
      screen.setSize(Size.of(80, 24));
      screen.enterRawMode();
      LineReader editor =
          Editing.reader(screen, "unused")
              .variable(LineReader.HISTORY_FILE, dir.resolve("history"))
              .completer(new StringsCompleter("step", "break"))
              .build();
      screen.processInputBytes("br\t\nstop\t\n\n".getBytes(UTF_8));
      assertThat(editor.readLine()).isEqualToIgnoringWhitespace("break");
      assertThat(editor.readLine()).isEqualTo("stop");
    }
    assertThat(shown.toString(UTF_8)).doesNotContain("original");
  }
}
