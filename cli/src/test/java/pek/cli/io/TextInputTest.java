package pek.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TextInputTest {
  @Test
  void readsUtf8AcrossItsBuffers() throws IOException {
    String text = "é😀\n".repeat(50_000);
    StringWriter read = new StringWriter();
    new TextInput(new ByteArrayInputStream(text.getBytes(UTF_8))).transferTo(read);
    assertThat(read).hasToString(text);
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void closingEndsAWait() throws IOException {
    CompletableFuture<Void> waiting = new CompletableFuture<>();
    CompletableFuture<Integer> key = new CompletableFuture<>();
    TextInput input =
        new TextInput(
            new InputStream() {
              @Override
              public int read() {
                waiting.complete(null);
                return key.join();
              }
            });
    waiting.thenRun(input::close);
    assertThat(input.read()).isEqualTo(-1);
    key.complete(-1);
  }
}
