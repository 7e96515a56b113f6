package pek.cli.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** A regular file. A whole result is written beside it and then takes its place in one move. */
public final class OutputFile implements Output {
  private final String name;
  private final Path path;
  private volatile Path draft;
  private boolean streamed;

  /**
   * @param path with every symbolic link resolved
   * @throws IOException if it is plain already that the file cannot be written
   */
  OutputFile(String name, Path path) throws IOException {
    this.name = name;
    this.path = path;
    if (!Files.isDirectory(path.getParent())) {
      throw new IOException(path.getParent() + " is not a directory");
    }
    if (!Files.isWritable(path.getParent()) || Files.exists(path) && !Files.isWritable(path)) {
      throw new AccessDeniedException(name);
    }
  }

  public Path path() {
    return path;
  }

  /** Whether the file has been opened in place, so that its old contents are gone. */
  boolean isStreamed() {
    return streamed;
  }

  @Override
  public NamedStream stream() {
    streamed = true;
    try {
      return new NamedStream(name, Files.newOutputStream(path), true);
    } catch (IOException e) {
      throw new WriteException(name, e);
    }
  }

  @Override
  public void write(byte[] bytes) {
    try {
      draft =
          path.resolveSibling(".pek-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
      Files.createFile(draft);
      PosixFileAttributeView old = Files.getFileAttributeView(path, PosixFileAttributeView.class);
      if (old != null && Files.exists(path)) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
      Files.write(draft, bytes, StandardOpenOption.WRITE);
      Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
      draft = null;
    } catch (IOException e) {
      throw new WriteException(name, e);
    }
  }

  void discard() {
    Path unfinished = draft;
    if (unfinished != null) {
      unfinished.toFile().delete();
    }
  }
}
