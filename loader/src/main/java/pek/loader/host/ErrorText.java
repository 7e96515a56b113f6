package pek.loader.host;

import pek.terms.Atom;
import pek.terms.Operators;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.TermWriter;
import pek.terms.Terms;
import pek.terms.Var;

/** Puts an exception into one line for a person. */
public final class ErrorText {
  private static final int LONGEST_TERM = 400;

  /** A term with shared parts can be exponentially longer than it is large. */
  private static final int MOST_SUBTERMS = 100_000;

  private ErrorText() {}

  public static String of(Term ball, Operators operators) {
    if (!(ball instanceof Struct error) || !error.is("error", 2)) {
      return "exception " + clipped(ball, operators);
    }
    StringBuilder text = new StringBuilder(clipped(error.arg(0), operators));
    Term where = error.arg(1);
    Term detail = null;
    if (where instanceof Struct context && context.is("context", 2)) {
      where = context.arg(0);
      detail = context.arg(1);
    }
    if (!(where instanceof Var)) {
      text.append(" in ").append(clipped(where, operators));
    }
    if (detail != null && !(detail instanceof Var)) {
      text.append(": ")
          .append(detail instanceof Atom atom ? atom.name() : clipped(detail, operators));
    }
    return text.toString();
  }

  /** A term as {@code writeq} writes it, cut short if it is long. */
  public static String clipped(Term term, Operators operators) {
    var subterms = Terms.subterms(term).iterator();
    for (int count = 0; subterms.hasNext(); count++, subterms.next()) {
      if (count == MOST_SUBTERMS) {
        return new Atom(((Struct) term).name()) + "(...)";
      }
    }
    String text = TermWriter.writeq(operators).text(term);
    return text.length() <= LONGEST_TERM ? text : text.substring(0, LONGEST_TERM) + "...";
  }
}
