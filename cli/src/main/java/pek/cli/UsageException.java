package pek.cli;

/** The command line is wrong. Its message is followed by a pointer to the help. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message);
  }
}
