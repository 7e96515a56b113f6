package pek.terms;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/** Walks a term and all that is in it, in the order of writing, with its stack on the heap. */
final class Subterms implements Iterator<Term> {
  private final Deque<Term> pending = new ArrayDeque<>();

  /** The term last returned, if its arguments are still to be visited. */
  private Struct unopened;

  Subterms(Term root) {
    pending.push(root);
  }

  @Override
  public boolean hasNext() {
    return unopened != null || !pending.isEmpty();
  }

  @Override
  public Term next() {
    Term next;
    if (unopened == null) {
      next = pending.pop();
    } else {
      for (int i = unopened.arity() - 1; i > 0; i--) {
        pending.push(unopened.arg(i));
      }
      next = unopened.arg(0);
    }
    unopened = next instanceof Struct struct ? struct : null;
    return next;
  }

  /** Leaves out the inside of the term last returned. */
  void skipArguments() {
    unopened = null;
  }
}
