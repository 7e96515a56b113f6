package pek.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import pek.terms.source.SourceFile;

/** The text files that the build puts into the jar. */
public final class Bundled {
  private Bundled() {}

  public static SourceFile file(String name) {
    try (InputStream in = Bundled.class.getResourceAsStream("/pek/cli/" + name)) {
      return SourceFile.decode(name, in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
