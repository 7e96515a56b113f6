package pek.loader.streams;

/** Standard output or standard error. */
final class ConsoleOutput extends Output {
  private final Console console;
  private final boolean errors;

  ConsoleOutput(Console console, boolean errors) {
    super(Opening.plain("append"));
    this.console = console;
    this.errors = errors;
  }

  /** The program is not the only one that ends lines on the console. */
  @Override
  public int column() {
    column = !errors && console.atLineStart() ? 0 : column;
    return column;
  }

  @Override
  public void print(String text) {
    column = column();
    super.print(text);
  }

  @Override
  void send(String text) {
    if (errors) {
      console.printError(text);
    } else {
      console.print(text);
    }
  }

  @Override
  public void flush() {
    console.flush();
  }
}
