package pek.cli.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import pek.cli.args.Arguments;
import pek.cli.args.UsageException;
import pek.terms.source.SourceException;

/** A command's outputs. It sees that none of them is an input, and that no two are one file. */
public final class Outputs {
  /** As many symbolic links as Linux follows. */
  private static final int MOST_LINKS = 40;

  private final Terminal terminal;
  private final List<Path> inputs = new ArrayList<>();
  private final List<Output> claimed = new CopyOnWriteArrayList<>();

  public Outputs(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Names files that the command reads. */
  public void protect(List<Path> files) {
    inputs.addAll(files);
    for (Path file : files) {
      check(file);
    }
  }

  /**
   * Checks a file that is about to be read against the outputs that have been claimed.
   *
   * @throws OverwriteException if it is one of them, which then is as it was before the command
   */
  public void check(Path input) {
    for (Output output : claimed) {
      refuse(output, input);
    }
  }

  /**
   * Checks a file's name before the work is done, and changes nothing yet.
   *
   * @param name null or {@code -} for standard output
   */
  public Output claim(String name) {
    Output output;
    try {
      output = name == null || name.equals("-") ? new Output.Standard(terminal) : locate(name);
    } catch (IOException e) {
      throw new SourceException(null, WriteException.describe(name, e));
    }
    for (Path input : inputs) {
      refuse(output, input);
    }
    for (Output other : claimed) {
      if (output instanceof Output.Standard && other instanceof Output.Standard) {
        throw new UsageException("two outputs would go to standard output; name a file for one");
      }
      if (other instanceof OutputFile file && overwrites(output, file.path())) {
        throw new UsageException("two outputs would go to " + name);
      }
    }
    claimed.add(output);
    return output;
  }

  /** Claims the file that an option names; null without the option. */
  public Output claimIfGiven(Arguments arguments, String option) {
    return arguments.has(option) ? claim(arguments.text(option)) : null;
  }

  /** Whether standard output is taken, so that nothing else may go there. */
  public boolean takeStandardOutput() {
    for (Output output : claimed) {
      if (output instanceof Output.Standard) {
        return true;
      }
    }
    return false;
  }

  /** Removes what is left of files that were not finished. Any thread may call it. */
  public void discard() {
    for (Output output : claimed) {
      if (output instanceof OutputFile file) {
        file.discard();
      }
    }
  }

  /** Follows links one by one, since {@code /dev/stdout} may lead on to a file not to replace. */
  private Output locate(String name) throws IOException {
    Path path = Arguments.path(name).toAbsolutePath();
    for (int links = 0; links < MOST_LINKS; links++) {
      if (Files.isDirectory(path) || name.endsWith("/")) {
        throw new IOException("it is a directory");
      }
      Path directory = path.getParent().toRealPath();
      path = directory.resolve(path.getFileName());
      if (directory.endsWith("fd")
          && (directory.startsWith("/proc") || directory.equals(Path.of("/dev/fd")))) {
        return path.endsWith("1") ? new Output.Standard(terminal) : new Output.Device(name, path);
      }
      if (!Files.isSymbolicLink(path)) {
        boolean special = Files.exists(path) && !Files.isRegularFile(path);
        return special ? new Output.Device(name, path) : new OutputFile(name, path);
      }
      path = directory.resolve(Files.readSymbolicLink(path));
    }
    throw new IOException("too many levels of symbolic links");
  }

  private static void refuse(Output output, Path input) {
    if (output instanceof OutputFile file && overwrites(file, input)) {
      file.restore();
      throw new OverwriteException(input);
    }
  }

  private static boolean overwrites(Output output, Path other) {
    try {
      return output instanceof OutputFile file && Files.isSameFile(file.path(), other);
    } catch (IOException e) {
      return false; // One of the two does not exist.
    }
  }
}
