package pek.loader.database;

import pek.loader.memory.Store;
import pek.microcode.Tag;
import pek.microcode.Word;

/** A list of clauses that the interpreter walks, and the host's mirror of it. */
final class Chain {
  private final Store store;

  /** The word of common memory that points at the first node. */
  private final int anchor;

  private Node first;
  private Node last;

  Chain(Store store, int anchor) {
    this.store = store;
    this.anchor = anchor;
    link(null, null);
  }

  Node first() {
    return first;
  }

  /** Makes a node at this address, and puts it at either end. */
  void add(int address, StoredClause clause, boolean atFront) {
    Node node = new Node(address, clause, this);
    store.write(address + Node.KEY, clause.key);
    store.write(address + Node.CLAUSE, Word.of(Tag.STR, clause.address()));
    Node before = atFront ? null : last;
    link(node, atFront ? first : null);
    link(before, node);
    clause.nodes.add(node);
  }

  void remove(Node node) {
    link(node.previous, node.next);
  }

  /** Null stands for the anchor before a node, and for the end after one. */
  private void link(Node before, Node after) {
    long pointer = Word.of(Tag.LIST, after == null ? 0 : after.start);
    store.write(before == null ? anchor : before.start + Node.NEXT, pointer);
    if (before == null) {
      first = after;
    } else {
      before.next = after;
    }
    if (after == null) {
      last = before;
    } else {
      after.previous = before;
    }
  }
}
