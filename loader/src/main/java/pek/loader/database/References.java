package pek.loader.database;

import java.util.HashMap;
import java.util.Map;
import pek.terms.Atom;

/**
 * The atoms by which a program refers to clauses. An address would not do, since a later clause may
 * get it, nor would an integer, since the 1984 model's soon run out.
 */
final class References {
  private static final String PREFIX = "<clause>";

  private final Map<Atom, StoredClause> clauses = new HashMap<>();
  private long count;

  /** Whether an atom has the form of a reference, whose clause may be gone. */
  static boolean isReference(Atom atom) {
    return atom.name().startsWith(PREFIX);
  }

  /** A clause's reference, which it gets when it first needs one. */
  Atom of(StoredClause clause) {
    if (clause.reference == null) {
      clause.reference = new Atom(PREFIX + ++count);
      if (!clause.erased) {
        clauses.put(clause.reference, clause);
      }
    }
    return clause.reference;
  }

  /** Null if the clause has been erased. */
  StoredClause find(Atom reference) {
    return clauses.get(reference);
  }

  void forget(StoredClause clause) {
    if (clause.reference != null) {
      clauses.remove(clause.reference);
    }
  }
}
