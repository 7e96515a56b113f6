package pek.compiler.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import pek.terms.Atom;
import pek.terms.Struct;
import pek.terms.Term;

/**
 * Rewrites the goals of a body. By itself it drops module qualifiers, since all predicates share
 * one name space. Parts that do not change keep their identity, and so their place in the source.
 */
public class Goals {
  /** The term without any {@code module:} before it. */
  static Term unqualified(Term term) {
    Term plain = term;
    while (plain instanceof Struct pair && pair.is(":", 2) && pair.arg(0) instanceof Atom) {
      plain = pair.arg(1);
    }
    return plain;
  }

  static Term conjunction(List<Term> goals) {
    Term all = goals.isEmpty() ? Atom.TRUE : goals.get(goals.size() - 1);
    for (int i = goals.size() - 2; i >= 0; i--) {
      all = Struct.of(",", goals.get(i), all);
    }
    return all;
  }

  /** What a goal that is no control construct becomes. */
  Term leaf(Term goal) {
    return goal;
  }

  final Term clause(Term clause) {
    Term plain = unqualified(clause);
    return plain instanceof Struct rule && rule.is(":-", 2)
        ? with(with(rule, 0, unqualified(rule.arg(0))), 1, body(rule.arg(1)))
        : plain;
  }

  /** Loops along the right side, where long bodies grow. */
  public final Term body(Term body) {
    Deque<Struct> spine = new ArrayDeque<>();
    Term last = unqualified(body);
    for (; isControl(last); last = unqualified(((Struct) last).arg(1))) {
      spine.push((Struct) last);
    }
    last = last instanceof Struct goal ? goal(goal) : leaf(last);
    for (Struct control : spine) {
      last = with(with(control, 0, body(control.arg(0))), 1, last);
    }
    return last;
  }

  private static boolean isControl(Term term) {
    return term instanceof Struct pair
        && pair.arity() == 2
        && switch (pair.name()) {
          case ",", ";", "|", "->", "*->" -> true;
          default -> false;
        };
  }

  /** Qualifiers in other places are left for the library's :/2. */
  private Term goal(Struct goal) {
    return switch (goal.name()) {
      case "\\+", "not", "once", "catch" -> with(goal, 0, body(goal.arg(0)));
      case "assert", "asserta", "assertz", "retract", "retractall", "clause", "abolish" ->
          with(goal, 0, stored(goal.arg(0)));
      case "current_predicate", "predicate_property" -> with(goal, 0, unqualified(goal.arg(0)));
      default -> leaf(goal);
    };
  }

  private static Term stored(Term clause) {
    Term plain = unqualified(clause);
    return plain instanceof Struct rule && rule.is(":-", 2)
        ? with(rule, 0, unqualified(rule.arg(0)))
        : plain;
  }

  static Struct with(Struct struct, int index, Term argument) {
    if (struct.arg(index) == argument) {
      return struct;
    }
    List<Term> args = new ArrayList<>(struct.args());
    args.set(index, argument);
    return new Struct(struct.name(), args);
  }
}
