package pek.loader;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a fresh folder for its {@link Programs}. */
abstract class InFolder {
  @TempDir Path folder;
  Programs files;

  @BeforeEach
  void makePrograms() {
    files = new Programs(folder);
  }
}
