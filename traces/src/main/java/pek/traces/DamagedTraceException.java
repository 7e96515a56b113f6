package pek.traces;

import java.io.IOException;

/** A trace cannot be used, because of what stands at a position in its text. */
public final class DamagedTraceException extends IOException {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final int column;

  DamagedTraceException(int line, int column, String message) {
    super(message);
    this.line = line;
    this.column = column;
  }

  /** The position as {@code line:column}, both from 1; the column counts bytes. */
  public String position() {
    return line + ":" + column;
  }
}
