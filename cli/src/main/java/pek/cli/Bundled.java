package pek.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import pek.terms.source.SourceFile;

/** The text files that the build puts into the jar. */
final class Bundled {
  private Bundled() {}

  static SourceFile file(String name) {
    try (InputStream in = Bundled.class.getResourceAsStream(name)) {
      return SourceFile.decode(name, in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
