package pek.terms;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import pek.terms.Operator.Position;

/** Writes one term. What remains to be written waits on a stack, so depth does not matter. */
final class Printer {
  private static final int LETTERS = 26;

  private sealed interface Task permits Text, Subterm, ListTail {}

  private record Text(String token) implements Task {}

  private record Subterm(Term term, boolean bracketed) implements Task {}

  private record ListTail(Term tail) implements Task {}

  private static final Text SPACE = new Text(" ");
  private static final Text CLOSE = new Text(")");

  private final TermWriter options;
  private final Operators operators;
  private final TokenOutput out;
  private final Text comma;
  private final Deque<Task> tasks = new ArrayDeque<>();

  Printer(TermWriter options, TokenOutput out) {
    this.options = options;
    this.operators = options.operators;
    this.out = out;
    comma = new Text(options.spaced ? ", " : ",");
  }

  void print(Term term) throws IOException {
    // Only an operand can be held to less than the priority of an argument.
    boolean isOperand = options.priority < Operator.ARGUMENT_PRIORITY;
    tasks.push(isOperand ? operand(term, options.priority) : within(term, options.priority));
    while (!tasks.isEmpty()) {
      Task task = tasks.pop();
      if (task instanceof Subterm subterm) {
        subterm(subterm);
      } else if (task instanceof ListTail list) {
        listTail(list.tail());
      } else {
        out.token(((Text) task).token());
      }
    }
  }

  private void subterm(Subterm subterm) throws IOException {
    if (subterm.bracketed()) {
      out.token("(");
      tasks.push(CLOSE);
    }
    Term term = subterm.term();
    if (term instanceof Struct struct) {
      compound(struct);
    } else if (term instanceof Atom atom) {
      out.token(spell(atom.name()));
    } else if (term instanceof Var variable && options.variableNames != null) {
      out.token(options.variableNames.apply(variable));
    } else {
      out.token(term.toString());
    }
  }

  private void compound(Struct term) throws IOException {
    Operator operator = operatorOf(term);
    if (operator != null) {
      operation(operator, term);
    } else if (isNumberedVariable(term)) {
      long n = ((Int) term.arg(0)).value();
      out.token((char) ('A' + n % LETTERS) + (n < LETTERS ? "" : Long.toString(n / LETTERS)));
    } else if (!options.ignoreOps && term.isListCell()) {
      listCell("[", term);
    } else if (!options.ignoreOps && term.is("{}", 1)) {
      out.token("{");
      tasks.push(new Text("}"));
      tasks.push(within(term.arg(0), Operator.MAX_PRIORITY));
    } else {
      out.functor(spell(term.name()));
      for (int i = term.arity() - 1; i >= 0; i--) {
        tasks.push(i == term.arity() - 1 ? CLOSE : comma);
        tasks.push(argument(term.arg(i)));
      }
    }
  }

  private void listCell(String lead, Struct cell) throws IOException {
    out.token(lead);
    tasks.push(new ListTail(cell.arg(1)));
    tasks.push(argument(cell.arg(0)));
  }

  private void listTail(Term tail) throws IOException {
    if (tail instanceof Struct cell && cell.isListCell()) {
      listCell(comma.token(), cell);
    } else if (tail.equals(Atom.NIL)) {
      out.token("]");
    } else {
      out.token("|");
      tasks.push(new Text("]"));
      tasks.push(argument(tail));
    }
  }

  private void operation(Operator operator, Struct term) throws IOException {
    String name = operator.name();
    Position position = operator.type().position();
    if (position == Position.PREFIX) {
      out.prefixOperator(spell(name));
      Subterm operand = operand(term.arg(0), operator.rightPriority());
      boolean looksNegative = name.equals("-") && startsWithDigit(operand);
      tasks.push(looksNegative ? new Subterm(operand.term(), true) : operand);
      return;
    }
    if (position == Position.POSTFIX) {
      tasks.push(new Text(spell(name)));
    } else {
      tasks.push(operand(term.arg(1), operator.rightPriority()));
      if (name.equals(",") || name.equals("|")) {
        tasks.push(name.equals(",") ? comma : new Text(name));
      } else if (Spelling.isWord(name)) {
        tasks.push(SPACE);
        tasks.push(new Text(spell(name)));
        tasks.push(SPACE);
      } else {
        tasks.push(new Text(name));
      }
    }
    tasks.push(leftOperand(operator, term));
  }

  /** Whether a minus written before the operand would be read as the sign of a number. */
  private boolean startsWithDigit(Subterm operand) {
    Subterm first = operand;
    while (!first.bracketed() && first.term() instanceof Struct term) {
      Operator operator = operatorOf(term);
      if (operator == null || operator.type().position() == Position.PREFIX) {
        return false;
      }
      first = leftOperand(operator, term);
    }
    Term term = first.term();
    return (term instanceof Int || term instanceof Flt) && !term.toString().startsWith("-");
  }

  private Subterm leftOperand(Operator operator, Struct term) {
    Term left = term.arg(0);
    Operator inner = operatorOf(left);
    // An operand that ends in a right-associative operator would swallow the one that follows it.
    boolean swallows = inner != null && inner.rightPriority() >= operator.priority();
    return swallows ? new Subterm(left, true) : operand(left, operator.leftPriority());
  }

  private Subterm operand(Term term, int priority) {
    if (term instanceof Atom atom) {
      String name = atom.name();
      return new Subterm(atom, prefix(name) != null || operators.followsOperand(name) != null);
    }
    return within(term, priority);
  }

  private Subterm argument(Term term) {
    return within(term, Operator.ARGUMENT_PRIORITY);
  }

  private Subterm within(Term term, int priority) {
    Operator operator = operatorOf(term);
    return new Subterm(term, operator != null && operator.priority() > priority);
  }

  /** The operator with which the term is written, or null. */
  private Operator operatorOf(Term term) {
    if (options.ignoreOps
        || !(term instanceof Struct struct)
        || struct.arity() > 2
        || struct.isListCell()
        || isNumberedVariable(struct)) {
      return null;
    }
    Position wanted = struct.arity() == 2 ? Position.INFIX : Position.POSTFIX;
    Operator operator = operators.followsOperand(struct.name());
    if (operator != null && operator.type().position() == wanted) {
      return operator;
    }
    return struct.arity() == 1 ? prefix(struct.name()) : null;
  }

  private Operator prefix(String name) {
    return operators.isDeclaration(name) ? null : operators.precedesOperand(name);
  }

  private boolean isNumberedVariable(Struct term) {
    return options.numberVars
        && term.is("$VAR", 1)
        && term.arg(0) instanceof Int number
        && number.value() >= 0;
  }

  private String spell(String name) {
    return options.quoted ? Spelling.atom(name) : name;
  }
}
