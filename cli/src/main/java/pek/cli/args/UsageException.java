package pek.cli.args;

/** The command line is wrong. Its message is followed by a pointer to the help. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }
}
