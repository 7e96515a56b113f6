package pek.assembler;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import pek.assembler.compact.Pass;
import pek.microcode.Image;
import pek.terms.source.SourceFile;

/** Turns microassembly into an image. The language is in {@code docs/microassembly.md}. */
public final class Assembler {
  private Assembler() {}

  /**
   * Assembles the files, in order, as one program.
   *
   * @param encoding that of included files, or null to tell by looking
   * @throws SourceException with every error in the files
   */
  public static Image assemble(List<SourceFile> files, Charset encoding) {
    return extend(Image.EMPTY, files, encoding);
  }

  /**
   * Assembles likewise, adds the files that {@code .include} reads to {@code included}, and
   * compacts all but the built-in library with these passes, if any.
   */
  public static Image assemble(
      List<SourceFile> files, Charset encoding, List<Path> included, Collection<Pass> passes) {
    return extend(Image.EMPTY, files, encoding, included, passes);
  }

  /**
   * Assembles the files after the ends of a finished image, whose labels they may use and whose
   * tables they continue. An image holds no macros or constants, so the files define their own.
   *
   * @param encoding that of included files, or null to tell by looking
   * @return the whole program; {@code base} is not changed
   * @throws SourceException with every error in the files
   */
  public static Image extend(Image base, List<SourceFile> files, Charset encoding) {
    return extend(base, files, encoding, new ArrayList<>(), List.of());
  }

  /** Extends likewise, with the included files and the passes of {@code assemble}. */
  public static Image extend(
      Image base,
      List<SourceFile> files,
      Charset encoding,
      List<Path> included,
      Collection<Pass> passes) {
    return new Assembly(base, new Includes(encoding, included)).compacting(passes).run(files);
  }
}
