package pek.cli.io;

import java.nio.file.Path;

/**
 * An output would replace an input. It may come up in the middle of a run, and no Prolog program
 * can catch it.
 */
public final class OverwriteException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  OverwriteException(Path input) {
    super("will not overwrite " + input + ": it is an input");
  }
}
