package pek.loader.streams;

/** A stream that keeps what is written to it, for with_output_to/2. */
public final class Capture extends Output {
  private final StringBuilder text = new StringBuilder();

  public Capture() {
    super(Opening.plain("write"));
  }

  @Override
  void send(String more) {
    text.append(more);
  }

  public String text() {
    return text.toString();
  }
}
