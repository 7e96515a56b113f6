package pek.cli;

/** The exit statuses. Prolog's {@code halt(N)} may give any other. */
final class Status {
  static final int SUCCESS = 0;

  /** The goal has no answer. */
  static final int FAILURE = 1;

  /** Bad usage or bad input; nothing ran. */
  static final int REFUSED = 2;

  /** An uncaught error, a machine fault, a limit or an interrupt. */
  static final int STOPPED = 3;

  private Status() {}
}
