package pek.loader.memory;

/**
 * A request, or the runtime's data behind it, breaks the runtime's conventions. Only hand-written
 * or damaged code can cause it, so it is a fault of the machine's program and no Prolog error.
 */
public final class BadRequest extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadRequest(String why) {
    super(why, null, false, false);
  }
}
