package pek.assembler.pekcode;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
    return new Expander(this).expand(externals());
  }

  /** The same as a file that exists only in memory. */
  public SourceFile expansion() {
    return SourceFile.of(stageName(name, "uasm"), expand());
  }

  /** The predicates that this code calls and does not define, in the order of the calls. */
  public List<Indicator> externals() {
    Set<Indicator> called = new LinkedHashSet<>();
    Set<Indicator> defined = new HashSet<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Predicate predicate) {
        defined.add(predicate.indicator());
      } else if (statement instanceof Statement.Instruction instruction) {
        int at = instruction.opcode().operands().indexOf(OperandKind.PREDICATE);
        if (at >= 0 && instruction.operands().get(at) instanceof Operand.Name callee) {
          called.add(callee.indicator());
        }
      }
    }
    called.removeAll(defined);
    return List.copyOf(called);
  }

  /** Microassembly with nothing but the stand-ins that code which calls these would bring. */
  public static SourceFile standIns(List<Indicator> predicates) {
    String name = "<stand-ins.uasm>";
    return SourceFile.of(name, new Expander(new PekCode(name, List.of())).expand(predicates));
  }

  /** The name of a later stage's text: {@code <app.pek>} for {@code dir/app.pl}. */
  public static String stageName(String name, String extension) {
    int start = Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1;
    String base = name.substring(start).replace("<", "").replace(">", "");
    int dot = base.lastIndexOf('.');
    return "<" + (dot > 0 ? base.substring(0, dot) : base) + "." + extension + ">";
  }
}
