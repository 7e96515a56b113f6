package pek.kl1;

import java.util.List;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;

/** Compiles the modules of a KL1 program to one C file. */
public final class Kl1Compiler {
  private Kl1Compiler() {}

  /**
   * Gives C that includes {@code kl1.h} and is linked with the runtime. The passes recurse over
   * terms, so a long list in the source needs a thread with a large stack.
   *
   * @throws SourceException with all that is wrong with the program
   */
  public static String compile(List<SourceFile> files, Diagnostics diagnostics) {
    Program program = new Program();
    for (SourceFile file : files) {
      new ProgramReader(program, file, false, diagnostics).read();
    }
    SourceFile library = SourceFile.of("library.kl1", RuntimeSources.resource("library.kl1"));
    new ProgramReader(program, library, true, diagnostics).read();
    diagnostics.throwIfErrors();
    return new ProgramEmitter(program, diagnostics).emit();
  }
}
