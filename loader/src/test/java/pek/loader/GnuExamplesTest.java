package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** GNU Prolog's benchmark programs print what they print on SWI-Prolog. */
class GnuExamplesTest {
  private static final Path EXAMPLES = Path.of("/usr/share/doc/gprolog-doc/examples/ExamplesPl");

  /** How the programs are ported. A clock that stands still makes their output comparable. */
  private static final String HOOK = "get_count(1).\nget_cpu_time(0).\n:- initialization(q).\n";

  @TempDir static Path folder;

  @BeforeAll
  static void copy() throws IOException {
    Oracle.require(
        Files.isDirectory(EXAMPLES), "the examples of the package gprolog-doc are missing");
    try (DirectoryStream<Path> files = Files.newDirectoryStream(EXAMPLES, "*.{pl,pl.gz}")) {
      for (Path file : files) {
        String name = file.getFileName().toString();
        try (InputStream raw = Files.newInputStream(file);
            InputStream in = name.endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
          Files.copy(in, folder.resolve(name.replace(".gz", "")));
        }
      }
    }
    Files.writeString(folder.resolve("hook.pl"), HOOK);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "boyer", "browse", "cal", "chat_parser", "crypt", "ham", "meta_qsort", "nand", "nrev",
        "poly_10", "qsort", "queens", "queensn", "query", "reducer", "sdda", "sendmore", "tak",
        "zebra"
      })
  void compiledAndInterpreted(String name) throws IOException, InterruptedException {
    String expected = oracle(name + ".pl");
    assertThat(expected).endsWith("total time : 0 msec\n");
    for (boolean interpret : new boolean[] {false, true}) {
      Programs files = new Programs(folder);
      files.options = files.options.withInterpret(interpret);
      assertThat(files.load(name + ".pl").output(null)).isEqualTo(expected);
      assertThat(files.warnings).isEmpty();
      assertThat(files.err).hasToString("");
    }
  }

  private static String oracle(String file) throws IOException, InterruptedException {
    return Oracle.run(
        folder, List.of("swipl", "-q", "-f", "none", "--traditional", "-g", "halt", file));
  }
}
