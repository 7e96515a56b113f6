package pek.compiler.program;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import pek.compiler.ir.Clause;
import pek.terms.Indicator;
import pek.terms.Operator;
import pek.terms.ReadTerm;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;
import pek.terms.source.Diagnostics;

/** Turns the terms of one {@link Unit} into its clauses, and warns of those that look wrong. */
final class ClauseIntake {
  static final Indicator TERM_EXPANSION = new Indicator("term_expansion", 2);

  private final ProgramReader whole;
  private final Diagnostics diagnostics;
  private final Unit unit;
  private final Goals goals = new Goals();

  /** The last {@code =>} rule of each predicate that has any. */
  private final Map<Indicator, ReadTerm> matching = new LinkedHashMap<>();

  ClauseIntake(ProgramReader whole, Unit unit) {
    this.whole = whole;
    this.unit = unit;
    diagnostics = whole.diagnostics;
  }

  /** Adds a term that was read so, or that term_expansion/2 has made of it. */
  void take(Term written, ReadTerm read) {
    Term term = Goals.unqualified(written);
    if (Grammar.isRule(term)) {
      try {
        add(Grammar.clause(term), read);
      } catch (Grammar.Mistake e) {
        diagnostics.error(read.spanOf(e.culprit()), e.getMessage());
      }
    } else if (isMatchingRule(term)) {
      Clause clause = add(Matching.clause((Struct) term), read);
      if (clause != null) {
        matching.put(clause.predicate(), read);
      }
    } else {
      add(term, read);
    }
  }

  /** Older programs make {@code =>} an operator of their own, and write facts with it. */
  boolean isMatchingRule(Term term) {
    if (!(term instanceof Struct rule && rule.is("=>", 2))) {
      return false;
    }
    Operator arrow = whole.operators.find(Operator.Position.INFIX, "=>").orElse(null);
    return arrow != null && arrow.priority() == Operator.MAX_PRIORITY;
  }

  /** Returns the clause, or null if it is not kept. */
  private Clause add(Term written, ReadTerm read) {
    Term term = goals.clause(written);
    Term head = term instanceof Struct rule && rule.is(":-", 2) ? rule.arg(0) : term;
    Indicator name = Indicator.of(head).orElse(null);
    if (name != null && StandardPredicates.contains(name)) {
      String hint = name.name().equals(",") ? "; is there a dot where a comma belongs?" : "";
      diagnostics.warning(
          read.spanOf(head), name + " is built in, so this clause is ignored" + hint);
      return null;
    }
    if (name != null
        && isHook(name)
        && !name.equals(TERM_EXPANSION)
        && !unit.defined.contains(name)) {
      diagnostics.warning(
          read.spanOf(head), name + " is not supported: clauses are loaded as they are written");
    }
    Clause clause = new ClauseReader(read, whole.model, false, diagnostics).clause(term);
    if (clause != null) {
      whole.program.add(clause, unit);
    }
    return clause;
  }

  private static boolean isHook(Indicator name) {
    return (name.name().equals("term_expansion") || name.name().equals("goal_expansion"))
        && (name.arity() == 2 || name.arity() == 4);
  }

  /** Text that is printed as its codes is the usual sign of a program for SWI-Prolog. */
  void checkStrings(ReadTerm read) {
    if (!(read.term() instanceof Struct rule && rule.name().equals(":-"))) {
      return;
    }
    new Goals() {
      @Override
      Term leaf(Term goal) {
        if (unit.checksStrings
            && goal instanceof Struct call
            && (call.is("write", 1) || call.is("writeln", 1))
            && call.arg(0) instanceof Struct text
            && Terminals.isQuoted(read.spanOf(text))) {
          unit.checksStrings = false;
          diagnostics.warning(
              read.spanOf(text),
              "this prints a list of codes; use single quotes, or --dialect swi for strings");
        }
        return goal;
      }
    }.body(rule.arg(rule.arity() - 1));
  }

  void checkSingletons(ReadTerm read) {
    StringJoiner names = new StringJoiner(", ");
    Var first = null;
    int count = 0;
    for (Var variable : read.singletons()) {
      if (!variable.name().startsWith("_")) {
        names.add(variable.name());
        first = count++ == 0 ? variable : first;
      }
    }
    if (count > 0) {
      diagnostics.warning(
          read.spanOf(first),
          (count == 1 ? "singleton variable " : "singleton variables ") + names);
    }
  }

  /** Says that the unit has ended. */
  void end() {
    unit.checksContiguity = false;
    for (Map.Entry<Indicator, ReadTerm> last : matching.entrySet()) {
      add(Matching.lastClause(last.getKey()), last.getValue());
    }
  }
}
