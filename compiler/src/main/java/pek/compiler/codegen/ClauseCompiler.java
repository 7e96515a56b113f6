package pek.compiler.codegen;

import java.util.Collection;
import java.util.List;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Statement;
import pek.compiler.ir.Clause;
import pek.compiler.ir.Code;
import pek.compiler.ir.Mode;
import pek.terms.Var;

/** Compiles one clause: its head, its neck, its body, and then the code that is seldom run. */
final class ClauseCompiler {
  private final Clause clause;
  private final Frame frame;
  private final Code code;

  /**
   * Compiles the clause, with labels from the supply of {@code file}.
   *
   * @param switched whether {@code switch_on_term} has looked at the first argument
   * @param answers variables that the host reads from the frame's first cells
   */
  ClauseCompiler(
      Clause clause, List<Mode> modes, boolean switched, Collection<Var> answers, Code file) {
    this.clause = clause;
    this.frame = new Frame(clause, answers);
    this.code = file.aside();
    Code cold = file.aside();
    Locations at = new Locations(frame);
    new HeadCompiler(code, cold, at, clause.args()).compile(modes, switched);
    if (clause.body().isEmpty()) {
      code.emit(Opcode.PROCEED, new Operand.Count(frame.size()));
    } else {
      Code body = file.aside();
      Operand.Variable level = new BodyCompiler(body, cold, frame).compile(clause.body(), at);
      if (frame.size() > 0) {
        code.emit(Opcode.NECK, new Operand.Count(frame.size()));
      }
      if (level != null) {
        code.emit(Opcode.GET_LEVEL, level);
      }
      code.append(body);
    }
    code.append(cold);
  }

  Code code() {
    return code;
  }

  int frameSize() {
    return frame.size();
  }

  /** Says in the listing which variable has which cell, and where the clause is from. */
  void introduce(Code into) {
    if (!frame.legend().isEmpty()) {
      into.add(new Statement.Comment(frame.legend()));
    }
    into.add(clause.place());
  }
}
