package pek.loader.streams;

/** A stream to write to. */
public abstract class Output extends Stream {
  Output(Opening opening) {
    super(opening);
  }

  /** Writes text. To a binary stream, each character is a byte. */
  public void print(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isLowSurrogate(text.charAt(i))) {
        count(text.charAt(i));
      }
    }
    send(text);
  }

  abstract void send(String text);

  public void flush() {}
}
