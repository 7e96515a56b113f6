package pek.compiler.ir;

import java.util.List;
import pek.assembler.pekcode.Statement;
import pek.terms.Indicator;
import pek.terms.Term;
import pek.terms.source.Span;

/**
 * A clause, ready to compile.
 *
 * @param args the head's arguments, as they arrive in the registers
 * @param source the clause as it was written
 */
public record Clause(
    Indicator predicate, List<Term> args, List<Goal> body, Term source, Span span) {
  /** The statement that says where the clause's code comes from. */
  public Statement place() {
    return new Statement.Clause(span.file().name(), span.line());
  }
}
