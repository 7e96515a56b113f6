package pek.compiler.ir;

import java.util.ArrayList;
import java.util.List;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Operand.Label;
import pek.assembler.pekcode.Statement;

/** A run of PEK code that is being written. All runs of one file share its supply of labels. */
public final class Code {
  private final List<Statement> statements = new ArrayList<>();
  private final int[] labelsMade;

  public Code() {
    this(new int[1]);
  }

  private Code(int[] labelsMade) {
    this.labelsMade = labelsMade;
  }

  /** An empty run, to be appended somewhere in the same file. */
  public Code aside() {
    return new Code(labelsMade);
  }

  /** A new label, in the paper's style. */
  public Label label() {
    String digits = Integer.toString(++labelsMade[0]);
    return new Label("x_" + "0".repeat(Math.max(0, 4 - digits.length())) + digits);
  }

  public void emit(Opcode opcode, Operand... operands) {
    statements.add(Statement.Instruction.of(opcode, operands));
  }

  public void mark(Label label) {
    statements.add(new Statement.Mark(label));
  }

  public void add(Statement statement) {
    statements.add(statement);
  }

  public void append(Code other) {
    statements.addAll(other.statements);
  }

  /** Whether execution can reach the end of this run. */
  public boolean isReachable() {
    return statements.isEmpty()
        || !(statements.get(statements.size() - 1) instanceof Statement.Instruction last)
        || last.opcode().fallsThrough();
  }

  public List<Statement> statements() {
    return statements;
  }
}
