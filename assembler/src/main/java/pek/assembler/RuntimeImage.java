package pek.assembler;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import pek.microcode.Image;
import pek.microcode.ImageFile;
import pek.terms.source.SourceFile;

/** The built-in runtime, which the build assembles once so that no run has to. */
public final class RuntimeImage {
  private static final String RESOURCE = "runtime.img";

  private RuntimeImage() {}

  /** A source that has only the runtime, or on top of its image only its macros. */
  public static SourceFile source() {
    return SourceFile.of("<program>", ".include \"runtime.uasm\"\n");
  }

  /** The image that the build made. Classes that were compiled without Maven assemble it now. */
  public static Image load() {
    try (InputStream in = RuntimeImage.class.getResourceAsStream(RESOURCE)) {
      return in == null ? assemble() : ImageFile.read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Image assemble() {
    return Assembler.assemble(List.of(source()), null);
  }

  /** The build's step: writes the image below the directory of classes that it is given. */
  public static void main(String[] args) throws IOException {
    try (OutputStream out = Files.newOutputStream(Path.of(args[0], "pek", "assembler", RESOURCE))) {
      ImageFile.write(assemble(), out);
    }
  }
}
