package pek.traces.json;

import com.fasterxml.jackson.core.JsonLocation;
import java.io.IOException;

/** A trace or statistics cannot be used, because of what stands at a position in the text. */
public final class DamagedJsonException extends IOException {
  private static final long serialVersionUID = 1L;

  private final String position;

  /** Blames the whole file. */
  public DamagedJsonException(String message) {
    super(message);
    position = "1:1";
  }

  public DamagedJsonException(JsonLocation where, String message) {
    super(message);
    position = where.getLineNr() + ":" + Math.max(1, where.getColumnNr());
  }

  /** The position as {@code line:column}, both from 1; the column counts bytes. */
  public String position() {
    return position;
  }
}
