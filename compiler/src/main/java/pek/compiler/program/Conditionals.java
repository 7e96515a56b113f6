package pek.compiler.program;

import java.util.ArrayDeque;
import java.util.Deque;
import pek.terms.Atom;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.source.Diagnostics;
import pek.terms.source.Span;

/** The nesting of the directives if, elif, else and endif in one file. */
final class Conditionals {
  /** Decides conditions. */
  interface Judge {
    boolean holds(Term condition, Span span);
  }

  private enum Branch {
    TAKEN,
    /** None has been taken yet. */
    SOUGHT,
    /** One was taken before, or the whole conditional is being skipped. */
    PAST
  }

  private record Open(Span span, Branch branch, boolean afterElse) {}

  private final Deque<Open> open = new ArrayDeque<>();
  private final Judge judge;
  private final Diagnostics diagnostics;

  Conditionals(Judge judge, Diagnostics diagnostics) {
    this.judge = judge;
    this.diagnostics = diagnostics;
  }

  boolean isSkipping() {
    return !open.isEmpty() && open.peek().branch != Branch.TAKEN;
  }

  /** Obeys a directive if it is one of the four, and tells whether it was. */
  boolean obey(Term directive, Span span) {
    if (directive instanceof Struct test && test.is("if", 1)) {
      open.push(new Open(span, isSkipping() ? Branch.PAST : decide(test.arg(0), span), false));
    } else if (directive instanceof Struct test && test.is("elif", 1)) {
      alternative("elif", test.arg(0), span);
    } else if (directive.equals(new Atom("else"))) {
      alternative("else", null, span);
    } else if (!directive.equals(new Atom("endif"))) {
      return false;
    } else if (open.poll() == null) {
      diagnostics.error(span, "this endif has no if");
    }
    return true;
  }

  private void alternative(String word, Term condition, Span span) {
    if (open.isEmpty() || open.peek().afterElse) {
      diagnostics.error(span, "this " + word + (open.isEmpty() ? " has no if" : " follows else"));
      return;
    }
    Open before = open.pop();
    Branch branch = Branch.PAST;
    if (before.branch == Branch.SOUGHT) {
      branch = condition == null ? Branch.TAKEN : decide(condition, span);
    }
    open.push(new Open(before.span, branch, condition == null));
  }

  private Branch decide(Term condition, Span span) {
    return judge.holds(condition, span) ? Branch.TAKEN : Branch.SOUGHT;
  }

  /** Says that the file has ended. */
  void end() {
    while (!open.isEmpty()) {
      diagnostics.error(open.removeLast().span, "this if has no endif in its file");
    }
  }
}
