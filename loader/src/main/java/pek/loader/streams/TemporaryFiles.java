package pek.loader.streams;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import pek.loader.memory.PrologError;
import pek.terms.Atom;

/** The names of tmp_file/2. They lie in a directory that only this run can write to. */
final class TemporaryFiles {
  private final File directory;
  private long count;

  TemporaryFiles() {
    try {
      directory = Files.createTempDirectory("pek").toFile();
    } catch (IOException e) {
      throw PrologError.of(
          new Atom("system_error"), "cannot make a temporary directory: " + e.getMessage());
    }
  }

  /** A name that no file has, with as much of {@code base} as is safe in any file system. */
  String next(String base) {
    return new File(directory, base.replaceAll("[^\\w.-]", "_") + "_" + ++count).getPath();
  }

  /** Removes the directory with its files, as far as the system lets it. */
  void delete() {
    File[] files = directory.listFiles();
    for (int i = 0; files != null && i < files.length; i++) {
      files[i].delete();
    }
    directory.delete();
  }
}
