package pek.loader.database;

import java.util.ArrayList;
import java.util.List;
import pek.terms.Atom;

/** A clause in common memory. Goals called in generations from born up to died see it. */
final class StoredClause extends Block {
  final Relation relation;
  final long key;

  /** Its nodes in the relation's present chains. */
  final List<Node> nodes = new ArrayList<>(2);

  int born;
  int died;
  boolean erased;

  /** The file that it was loaded from, or null. */
  String file;

  /** What {@link References} calls it, or null. */
  Atom reference;

  StoredClause(int start, int size, Relation relation, long key) {
    super(start, size);
    this.relation = relation;
    this.key = key;
  }

  /** What the interpreter's nodes point at, and what {@code '$clause'/3} reports. */
  int address() {
    return start + ClauseLayout.BORN;
  }

  boolean matchesAnyKey() {
    return key == 0;
  }
}
