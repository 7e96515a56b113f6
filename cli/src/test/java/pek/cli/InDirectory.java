package pek.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** Tests that each have a directory for their files. */
abstract class InDirectory {
  static final Path APPEND = Pek.example("append.pl");
  static final Path SUM = Pek.example("sum.uasm");

  @TempDir Path dir;

  Path file(String name, String text) throws IOException {
    return Files.writeString(dir.resolve(name), text);
  }

  Path loop() throws IOException {
    return file("loop.pl", Pek.LOOP);
  }
}
