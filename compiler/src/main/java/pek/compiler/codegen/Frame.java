package pek.compiler.codegen;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pek.assembler.pekcode.Operand;
import pek.compiler.ir.Clause;
import pek.compiler.ir.Goal;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;

/** A clause's frame on the global stack: which variable has which cell, and which must be in it. */
final class Frame {
  private final Map<Var, Integer> occurrences = new LinkedHashMap<>();
  private final Set<Var> needCell = new HashSet<>();
  private final Map<Var, Operand.Variable> cells = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<Term> firstCall;
  private int size;

  /**
   * Numbers the variables in the order of their first occurrence.
   *
   * @param answers variables that the host reads from the first cells afterwards
   */
  Frame(Clause clause, Collection<Var> answers) {
    for (Var answer : answers) {
      occurrences.put(answer, 2);
    }
    count(clause.args(), false);
    Goal first = null;
    for (Goal goal : clause.body()) {
      if (first == null && !(goal instanceof Goal.Cut)) {
        first = goal;
      }
    }
    firstCall = first instanceof Goal.Call call ? call.args() : List.of();
    count(clause.body(), first instanceof Goal.Call ? first : null);
    for (Var variable : occurrences.keySet()) {
      if (!isVoid(variable)) {
        cell(variable);
      }
    }
  }

  private void count(List<Goal> goals, Goal inRegisters) {
    for (Goal goal : goals) {
      count(goal.args(), goal != inRegisters);
      for (List<Goal> part : goal.parts()) {
        count(part, null);
      }
    }
  }

  private void count(List<Term> args, boolean throughCells) {
    for (Term arg : args) {
      for (Term part : Terms.subterms(arg)) {
        if (part instanceof Var variable) {
          occurrences.put(variable, occurrences.getOrDefault(variable, 0) + 1);
          if (throughCells || arg instanceof Struct) {
            needCell.add(variable);
          }
        }
      }
    }
  }

  /** Whether the variable occurs only once. */
  boolean isVoid(Var variable) {
    return occurrences.get(variable) == 1;
  }

  /** Whether a skeleton or a goal after the first call will look for the variable in its cell. */
  boolean needsCell(Var variable) {
    return needCell.contains(variable);
  }

  /** The variable's place among the arguments of the body's first goal if that is a call, or -1. */
  int placeInFirstCall(Var variable) {
    return firstCall.indexOf(variable);
  }

  /** The variable's cell. A void variable gets one only when it is asked for. */
  Operand.Variable cell(Var variable) {
    Operand.Variable cell = cells.get(variable);
    if (cell == null) {
      cell = newCell();
      cells.put(variable, cell);
      if (!variable.name().equals("_")) {
        names.add(cell.toTerm().name() + "=" + variable.name());
      }
    }
    return cell;
  }

  /** A cell that no variable has. */
  Operand.Variable newCell() {
    return new Operand.Variable(size++);
  }

  int size() {
    return size;
  }

  /** Which variable has which cell, for a comment. */
  String legend() {
    return String.join(" ", names);
  }
}
