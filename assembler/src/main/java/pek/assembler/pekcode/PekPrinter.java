package pek.assembler.pekcode;

import java.util.List;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Operator;
import pek.terms.Operators;
import pek.terms.Term;
import pek.terms.TermWriter;

/** Writes PEK code in the layout of the paper's Figure 4. Each statement but a label is a line. */
final class PekPrinter {
  private static final int LABEL_COLUMNS = 8;

  private final Operators operators = Operators.standard();
  private final TermWriter writer =
      TermWriter.writeq(operators).numberVars(false).priority(Operator.ARGUMENT_PRIORITY);

  String print(List<Statement> statements) {
    StringBuilder out = new StringBuilder();
    StringBuilder labels = new StringBuilder();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Mark mark) {
        labels.append(atom(mark.label().name())).append(": ");
      } else if (statement instanceof Statement.Instruction instruction) {
        out.append(labels).append(" ".repeat(Math.max(0, LABEL_COLUMNS - labels.length())));
        out.append(text(instruction)).append(".\n");
        labels.setLength(0);
      } else {
        out.append(declaration(statement)).append('\n');
      }
    }
    return out.toString();
  }

  private String declaration(Statement statement) {
    if (statement instanceof Statement.Predicate predicate) {
      return "predicate(" + indicator(predicate.indicator()) + ").";
    } else if (statement instanceof Statement.Clause clause) {
      return clause.line() == 0
          ? "clause(none)."
          : "clause(" + atom(clause.file()) + ", " + clause.line() + ").";
    } else if (statement instanceof Statement.Note note) {
      return "note(" + atom(note.key()) + ", " + atom(note.value()) + ").";
    } else if (statement instanceof Statement.Compact compact) {
      return "compact([" + String.join(", ", compact.passes()) + "]).";
    }
    String text = ((Statement.Comment) statement).text();
    return text.isEmpty() ? "" : "% " + text;
  }

  /** An instruction without its final dot. */
  String text(Statement.Instruction instruction) {
    StringBuilder out = new StringBuilder(instruction.opcode().label());
    List<Operand> operands = instruction.operands();
    for (int i = 0; i < operands.size(); i++) {
      out.append(i == 0 ? "(" : ", ").append(operand(operands.get(i)));
    }
    return operands.isEmpty() ? out.toString() : out.append(')').toString();
  }

  private String operand(Operand operand) {
    if (operand instanceof Operand.Register register) {
      return register.source().name();
    } else if (operand instanceof Operand.Variable variable) {
      return variable.toTerm().name();
    } else if (operand instanceof Operand.Slot slot) {
      return "Y" + slot.number();
    } else if (operand instanceof Operand.Constant constant) {
      return escaped(constant.term());
    } else if (operand instanceof Operand.Skeleton skeleton) {
      return escaped(skeleton.term());
    } else if (operand instanceof Operand.Name name) {
      return indicator(name.indicator());
    } else if (operand instanceof Operand.Label label) {
      return atom(label.name());
    } else if (operand instanceof Operand.Count count) {
      return Integer.toString(count.number());
    }
    StringBuilder out = new StringBuilder("[");
    for (Operand.Row row : ((Operand.Table) operand).rows()) {
      out.append(out.length() > 1 ? ", " : "");
      out.append(row.key() instanceof Operand.Constant key ? key(key.term()) : operand(row.key()));
      out.append(" - ").append(operand(row.target()));
    }
    return out.append(']').toString();
  }

  /** A user's term that looks like the paper's notation for a word is marked as a term. */
  private String escaped(Term term) {
    String text = writer.text(term);
    return OperandReader.needsEscape(term) ? OperandReader.ESCAPE + "(" + text + ")" : text;
  }

  private String key(Term term) {
    boolean operator = term instanceof Atom atom && operators.isOperator(atom.name());
    return operator ? "(" + writer.text(term) + ")" : escaped(term);
  }

  String indicator(Indicator indicator) {
    return writer.text(indicator.toTerm());
  }

  private String atom(String name) {
    return writer.text(new Atom(name));
  }
}
