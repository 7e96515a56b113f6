package pek.cli.prompt;

import java.io.IOException;
import java.io.Reader;

/** Standard input, which asks a line editor for more when it has run out. */
final class TypedLines extends Reader {
  private final Editor editor;
  private String text = "";
  private int next;

  /** Where the lines come from. */
  interface Editor {
    /** A line without its end, or null at the end of the input. */
    String ask() throws IOException;
  }

  TypedLines(Editor editor) {
    this.editor = editor;
  }

  @Override
  public int read(char[] chars, int offset, int length) throws IOException {
    if (next == text.length()) {
      String line = editor.ask();
      if (line == null) {
        return -1;
      }
      text = line + "\n";
      next = 0;
    }
    int count = Math.min(length, text.length() - next);
    text.getChars(next, next + count, chars, offset);
    next += count;
    return count;
  }

  @Override
  public void close() {}
}
