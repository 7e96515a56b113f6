package pek.cli;

/** Bad input at a position in a file that is too large to keep for an excerpt. */
final class PlacedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String place;

  PlacedException(String place, String message) {
    super(message);
    this.place = place;
  }

  /** The position as {@code file:line:column}. */
  String place() {
    return place;
  }
}
