package pek.cli.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** An output failed after it was opened. The message names it. */
public final class WriteException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  WriteException(String name, IOException cause) {
    super(describe(name, cause), cause);
  }

  public static String describe(String name, IOException e) {
    String reason = e instanceof FileSystemException f ? f.getReason() : e.getMessage();
    if (e instanceof NoSuchFileException) {
      reason = "no such directory";
    } else if (e instanceof AccessDeniedException) {
      reason = "permission denied";
    }
    return "cannot write " + name + (reason == null ? "" : ": " + reason);
  }

  /**
   * Whether the reader has gone, as {@code head} does. Java says so only in the system's words and
   * language, so this breaks a pipe of its own to learn them.
   */
  public boolean isClosedPipe() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return String.valueOf(broken.getMessage()).equals(getCause().getMessage());
    }
  }
}
