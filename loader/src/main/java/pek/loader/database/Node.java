package pek.loader.database;

/**
 * A clause's place in one {@link Chain}: three words, for its key, the clause and the next node.
 */
final class Node extends Block {
  static final int KEY = 0;
  static final int CLAUSE = 1;
  static final int NEXT = 2;
  static final int WORDS = 3;

  final StoredClause clause;
  final Chain chain;
  Node previous;

  /** Kept when the node is unlinked, since a goal may be about to go on from it. */
  Node next;

  Node(int start, StoredClause clause, Chain chain) {
    super(start, WORDS);
    this.clause = clause;
    this.chain = chain;
  }
}
