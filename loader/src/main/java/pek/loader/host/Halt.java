package pek.loader.host;

/** Ends the run from inside a built-in predicate. */
public final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  public Halt(int status) {
    super(null, null, false, false);
    this.status = status;
  }

  int status() {
    return status;
  }
}
