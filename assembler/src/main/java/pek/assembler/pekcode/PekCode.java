package pek.assembler.pekcode;

import java.util.List;
import pek.terms.source.SourceFile;

/**
 * One file of PEK code.
 *
 * @param name the file's name in traces and messages
 */
public record PekCode(String name, List<Statement> statements) {
  /**
   * Reads and checks a file.
   *
   * @throws pek.terms.source.SourceException with every error in it
   */
  public static PekCode parse(SourceFile file) {
    return new PekParser(file).parse();
  }

  /** The text that {@link #parse} reads back. */
  public String text() {
    return new PekPrinter().print(statements);
  }

  /** The microassembly for this code: a macro call for each instruction, and the skeletons. */
  public String expand() {
    return new Expander(this).expand();
  }
}
