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
  public static Term unqualified(Term term) {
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

  /**
   * What a goal becomes that is no control construct and does not just call its first argument. The
   * database's predicates lose their first argument's qualifier. One with another arity is the
   * program's own, and {@code a:b} is data to it.
   */
  Term leaf(Term goal) {
    if (!(goal instanceof Struct call)) {
      return goal;
    }
    boolean namesPredicate =
        switch (call.name()) {
          case "assert", "asserta", "assertz", "retract", "retractall" -> call.arity() == 1;
          case "clause", "predicate_property" -> call.arity() == 2;
          case "abolish", "current_predicate" -> call.arity() <= 2;
          default -> false;
        };
    return namesPredicate ? with(call, 0, stored(call.arg(0))) : PassedGoals.in(call);
  }

  /** What stands for a goal that may have a qualifier. */
  Term plain(Term goal) {
    return unqualified(goal);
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
    Term last = plain(body);
    for (; isControl(last); last = plain(((Struct) last).arg(1))) {
      spine.push((Struct) last);
    }
    last =
        last instanceof Struct call && callsFirstArgument(call)
            ? PassedGoals.in(with(call, 0, body(call.arg(0))))
            : leaf(last);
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

  private static boolean callsFirstArgument(Struct goal) {
    return goal.is("\\+", 1) || goal.is("not", 1) || goal.is("once", 1) || goal.is("catch", 3);
  }

  /** A clause for the database, without a qualifier on it or on its head. */
  public static Term stored(Term clause) {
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
