package pek.loader.streams;

/**
 * How a stream was opened.
 *
 * @param file null if it is no file
 * @param mode read, write or append
 * @param eofAction error, eof_code or reset
 * @param latin1 whether a character is one byte, and not UTF-8
 */
public record Opening(
    String file,
    String mode,
    boolean binary,
    String eofAction,
    boolean reposition,
    boolean latin1) {
  /** For a text stream that is no file. */
  static Opening plain(String mode) {
    return new Opening(null, mode, false, "reset", false, false);
  }
}
