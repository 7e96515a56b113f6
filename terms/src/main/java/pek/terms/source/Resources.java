package pek.terms.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The text that the build puts into the jars. Only its own module may open a resource. */
public final class Resources {
  private Resources() {}

  /** Reads and closes what {@link Class#getResourceAsStream} has opened; null if that is null. */
  public static String text(InputStream resource) {
    try (resource) {
      return resource == null ? null : new String(resource.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same, as a source file with this name. */
  public static SourceFile source(String name, InputStream resource) {
    return resource == null ? null : SourceFile.of(name, text(resource));
  }
}
