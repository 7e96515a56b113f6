package pek.cli.io;

/** The exit statuses. Prolog's {@code halt(N)} may give any other. */
public final class Status {
  public static final int SUCCESS = 0;

  /** The goal has no answer. */
  public static final int FAILURE = 1;

  /** Bad usage or bad input; nothing ran. */
  public static final int REFUSED = 2;

  /** An uncaught error, a machine fault, a limit or an interrupt. */
  public static final int STOPPED = 3;

  private Status() {}
}
