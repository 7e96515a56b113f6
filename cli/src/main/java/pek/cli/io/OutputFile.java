package pek.cli.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;

/**
 * A regular file. A whole result is written beside it and then takes its place in one move. A
 * streamed result takes the name at once, and the old file waits beside it until the command ends,
 * since the run may yet turn out to need it.
 */
public final class OutputFile implements Output {
  private final String name;
  private final Path path;

  /** A result that is not whole yet, or the old file of a streamed one. */
  private volatile Path spare;

  private OutputStream streamed;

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

  @Override
  public NamedStream stream() {
    try {
      if (Files.exists(path)) {
        spare = Files.move(path, spareName(), StandardCopyOption.ATOMIC_MOVE);
        streamed = OutputStream.nullOutputStream(); // From here on there is something to restore.
        createLike(path, spare);
      }
      streamed = Files.newOutputStream(path);
      return NamedStream.ofFile(name, streamed);
    } catch (IOException e) {
      restore();
      throw new WriteException(name, e);
    }
  }

  @Override
  public void write(byte[] bytes) {
    try {
      spare = spareName();
      createLike(spare, path);
      try (NamedStream out = NamedStream.ofFile(name, Files.newOutputStream(spare))) {
        out.write(bytes, 0, bytes.length);
      }
      Files.move(spare, path, StandardCopyOption.ATOMIC_MOVE);
      spare = null;
    } catch (IOException e) {
      throw new WriteException(name, e);
    }
  }

  private Path spareName() {
    return path.resolveSibling(".pek-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
  }

  /** Makes an empty file with the permissions of another, if that exists. */
  private static void createLike(Path file, Path model) throws IOException {
    Files.createFile(file);
    PosixFileAttributeView view = Files.getFileAttributeView(model, PosixFileAttributeView.class);
    if (view != null && Files.exists(model)) {
      Files.setPosixFilePermissions(file, view.readAttributes().permissions());
    }
  }

  /** Gives up what has been streamed, and puts the old file back. */
  void restore() {
    if (streamed == null) {
      return;
    }
    Path old = spare;
    spare = null; // Whatever happens now, it must not be discarded.
    try {
      streamed.close();
      streamed = null;
      if (old == null) {
        Files.delete(path);
      } else {
        Files.move(old, path, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new WriteException(old == null ? name : name + " back from " + old, e);
    }
  }

  void discard() {
    Path unwanted = spare;
    if (unwanted != null) {
      unwanted.toFile().delete();
    }
  }
}
