package pek.cli.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Where one result goes. A failure to write is a {@link WriteException}. */
public sealed interface Output permits Output.Standard, Output.Device, OutputFile {
  /** Opens the output for a result that must be readable while it grows. */
  NamedStream stream();

  /** Writes the whole result. */
  default void write(byte[] bytes) {
    try (NamedStream out = stream()) {
      out.write(bytes, 0, bytes.length);
    }
  }

  default void write(String text) {
    write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Standard output, under any of its names. */
  record Standard(Terminal terminal) implements Output {
    @Override
    public NamedStream stream() {
      terminal.show();
      return terminal.bytes();
    }
  }

  /** A device, a pipe or an open descriptor, which is written to and never replaced. */
  record Device(String name, Path path) implements Output {
    @Override
    public NamedStream stream() {
      try {
        return NamedStream.ofFile(name, Files.newOutputStream(path, StandardOpenOption.APPEND));
      } catch (IOException e) {
        throw new WriteException(name, e);
      }
    }
  }
}
