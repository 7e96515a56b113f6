package pek.loader.database;

/** A block of common memory that the machine may still point into after the host has dropped it. */
abstract sealed class Block permits Node, StoredClause {
  final int start;
  final int size;

  boolean dropped;

  /** The number of the last collection that found the block in use. */
  int reachedIn;

  Block(int start, int size) {
    this.start = start;
    this.size = size;
  }
}
