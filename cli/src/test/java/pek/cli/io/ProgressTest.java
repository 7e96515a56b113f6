package pek.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static final String LINE = "3,000,000 steps in 1 s, 2.0 million a second";
  private static final String DRAWN = "\r" + LINE + "\r";
  private static final String ERASED = " ".repeat(LINE.length()) + "\r";

  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

  private Progress started(Progress.Screen terminals) {
    Progress progress = new Progress(screen, terminals);
    progress.start(0);
    progress.update(900, 1000);
    return progress;
  }

  @Test
  void appearsAfterASecondAndMakesWayForOutput() throws IOException {
    Progress progress = started(descriptor -> true);
    OutputStream out = progress.around(screen, Progress.OUT);
    progress.update(1500, 3_000_000);
    out.write("unfinished".getBytes(UTF_8));
    progress.update(2000, 4_000_000);
    progress.stop();
    assertThat(screen.toString(UTF_8)).isEqualTo(DRAWN + ERASED + "unfinished");
  }

  @Test
  void ignoresRedirectedOutputAndGoesWhenTheProgramWaits() throws IOException {
    Progress progress = started(descriptor -> descriptor == Progress.ERR);
    progress.around(OutputStream.nullOutputStream(), Progress.OUT).write('x');
    progress.update(1500, 3_000_000);
    progress.update(2000, 3_000_000);
    assertThat(screen.toString(UTF_8)).isEqualTo(DRAWN + ERASED);
  }

  @Test
  void writesNothingToAFile() {
    Progress progress = started(descriptor -> descriptor == Progress.OUT);
    progress.update(1500, 3_000_000);
    progress.stop();
    assertThat(screen.size()).isZero();
  }
}
