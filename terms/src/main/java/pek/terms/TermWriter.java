package pek.terms;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Function;

/**
 * A way of writing terms: the options of write_term/2. It is immutable, and each option gives a new
 * writer, as in {@code TermWriter.writeq(operators).priority(699).text(answer)}.
 */
public final class TermWriter {
  final Operators operators;
  final boolean quoted;
  final boolean ignoreOps;
  final boolean numberVars;
  final int priority;
  final boolean spaced;

  /** Null to write each variable by its own name. */
  final Function<Var, String> variableNames;

  /** Writes as write_term/2 does with no options. */
  public TermWriter(Operators operators) {
    this(operators, false, false, false, Operator.MAX_PRIORITY, false, null);
  }

  private TermWriter(
      Operators operators,
      boolean quoted,
      boolean ignoreOps,
      boolean numberVars,
      int priority,
      boolean spaced,
      Function<Var, String> variableNames) {
    this.operators = operators;
    this.quoted = quoted;
    this.ignoreOps = ignoreOps;
    this.numberVars = numberVars;
    this.priority = priority;
    this.spaced = spaced;
    this.variableNames = variableNames;
  }

  /** Writes as write/1 does. */
  public static TermWriter write(Operators operators) {
    return new TermWriter(operators).numberVars(true);
  }

  /** Writes as writeq/1 does. */
  public static TermWriter writeq(Operators operators) {
    return write(operators).quoted(true);
  }

  /** Writes as write_canonical/1 does: text that reads back under any operators. */
  public static TermWriter canonical() {
    return new TermWriter(Operators.standard()).quoted(true).ignoreOps(true);
  }

  /** Whether atoms get the quotes that they need to be read back. */
  public TermWriter quoted(boolean quoted) {
    return new TermWriter(
        operators, quoted, ignoreOps, numberVars, priority, spaced, variableNames);
  }

  /** Whether every compound term, even a list, is written as a functor with arguments. */
  public TermWriter ignoreOps(boolean ignoreOps) {
    return new TermWriter(
        operators, quoted, ignoreOps, numberVars, priority, spaced, variableNames);
  }

  /** Whether {@code '$VAR'(0)} is written as {@code A}, and so on. */
  public TermWriter numberVars(boolean numberVars) {
    return new TermWriter(
        operators, quoted, ignoreOps, numberVars, priority, spaced, variableNames);
  }

  /** The highest priority that needs no brackets: 699 for the right side of {@code X = ...}. */
  public TermWriter priority(int priority) {
    return new TermWriter(
        operators, quoted, ignoreOps, numberVars, priority, spaced, variableNames);
  }

  /** Whether a space follows each comma, as in a listing. */
  public TermWriter spaced(boolean spaced) {
    return new TermWriter(
        operators, quoted, ignoreOps, numberVars, priority, spaced, variableNames);
  }

  /** How variables are named; otherwise by {@link Var#name}, which may not tell them apart. */
  public TermWriter variableNames(Function<Var, String> names) {
    return new TermWriter(operators, quoted, ignoreOps, numberVars, priority, spaced, names);
  }

  /**
   * Writes a term, with no full stop.
   *
   * @throws UncheckedIOException if {@code out} fails
   */
  public void write(Term term, Appendable out) {
    try {
      new Printer(this, new TokenOutput(out)).print(term);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What {@link #write(Term, Appendable)} would write. */
  public String text(Term term) {
    StringBuilder out = new StringBuilder();
    write(term, out);
    return out.toString();
  }
}
