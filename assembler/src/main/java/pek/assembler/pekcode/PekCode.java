package pek.assembler.pekcode;

import java.util.List;
import pek.terms.Indicator;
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

  /** The same as a file that exists only in memory. */
  public SourceFile expansion() {
    return SourceFile.of(stageName(name, "uasm"), expand());
  }

  /** The predicates that this code calls and does not define. */
  public List<Indicator> externals() {
    return new Expander(this).calledElsewhere();
  }

  /** Microassembly with nothing but the stand-ins that code which calls these would bring. */
  public static SourceFile standIns(List<Indicator> predicates) {
    String name = "<stand-ins.uasm>";
    return SourceFile.of(
        name, new Expander(new PekCode(name, List.of())).expandCalling(predicates));
  }

  /** The name of a later stage's text: {@code <app.pek>} for {@code dir/app.pl}. */
  public static String stageName(String name, String extension) {
    int start = Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1;
    String base = name.substring(start).replace("<", "").replace(">", "");
    int dot = base.lastIndexOf('.');
    return "<" + (dot > 0 ? base.substring(0, dot) : base) + "." + extension + ">";
  }
}
