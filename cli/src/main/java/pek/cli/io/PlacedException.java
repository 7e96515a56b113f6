package pek.cli.io;

/** Bad input at a position in a file that is too large to keep for an excerpt. */
public final class PlacedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String place;

  public PlacedException(String place, String message) {
    super(message);
    this.place = place;
  }

  /** The position as {@code file:line:column}. */
  public String place() {
    return place;
  }
}
