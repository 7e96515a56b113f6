package pek.loader.debug;

/** A request that the debugger refuses. Its message is for the user, and nothing has changed. */
public final class DebugException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public DebugException(String message) {
    super(message, null, false, false);
  }
}
