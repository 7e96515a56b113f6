package pek.loader.database;

import java.util.ArrayDeque;
import java.util.Deque;
import pek.loader.memory.PrologError;
import pek.terms.Atom;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;

/** The standard's conversion of a term to a clause's body. */
final class Bodies {
  private Bodies() {}

  /** Whether a cut among the term's two arguments would cut the clause. */
  static boolean isControl(Term goal) {
    return goal instanceof Struct struct
        && (struct.is(",", 2) || struct.is(";", 2) || struct.is("->", 2) || struct.is("*->", 2));
  }

  /** The compiler takes {@code |} for {@code ;}, and so must the interpreter. */
  private static boolean isBar(Term goal) {
    return goal instanceof Struct struct && struct.is("|", 2);
  }

  /** Wraps each variable that is a goal in call/1, and refuses a number that is one. */
  static Term convert(Term body) {
    return convert(body, body);
  }

  /** Loops along the right side, where long bodies grow. */
  private static Term convert(Term part, Term body) {
    Deque<Struct> spine = new ArrayDeque<>();
    Term last = part;
    for (; isControl(last) || isBar(last); last = ((Struct) last).arg(1)) {
      spine.push((Struct) last);
    }
    if (last instanceof Var) {
      last = Struct.of("call", last);
    } else if (!(last instanceof Atom || last instanceof Struct)) {
      throw PrologError.type("callable", body);
    }
    for (Struct control : spine) {
      last = Struct.of(isBar(control) ? ";" : control.name(), convert(control.arg(0), body), last);
    }
    return last;
  }
}
