package pek.loader.database;

import java.util.ArrayList;
import java.util.List;
import pek.loader.memory.Descriptors;
import pek.loader.memory.PrologError;
import pek.loader.memory.Store;
import pek.microcode.Word;
import pek.terms.Indicator;

/**
 * The stored clauses of one predicate: the chain of them all, and the index on the first argument.
 */
final class Relation {
  private static final int GENERATION = Descriptors.CLAUSES;
  private static final int ALL = GENERATION + 1;
  private static final int MASK = GENERATION + 2;
  private static final int TABLE = GENERATION + 3;

  /** Walking fewer clauses than this costs less than a look in a table. */
  private static final int FEWEST_INDEXED = 8;

  /** A clause whose first argument is a variable has a node in every bucket. */
  private static final int MOST_OPEN_CLAUSES = 4;

  final Indicator name;
  private final Store store;
  private final Garbage garbage;
  private final int descriptor;
  private final Chain all;
  private Chain[] buckets = new Chain[0];
  private int table;
  private int generation;
  private int live;
  private int open;
  private int addedSinceIndexing;

  Relation(Indicator name, Store store, Garbage garbage) {
    this.name = name;
    this.store = store;
    this.garbage = garbage;
    descriptor = store.descriptors().of(name);
    all = new Chain(store, descriptor + ALL);
  }

  int generation() {
    return generation;
  }

  void setGeneration(int generation) {
    this.generation = generation;
    store.write(descriptor + GENERATION, generation);
  }

  /** The clauses that are not erased, in order. */
  List<StoredClause> clauses() {
    List<StoredClause> clauses = new ArrayList<>();
    for (Node node = all.first(); node != null; node = node.next) {
      if (!node.clause.erased) {
        clauses.add(node.clause);
      }
    }
    return clauses;
  }

  /** If common memory has room for the clause's node but not for the index, the index goes. */
  void add(StoredClause clause, boolean atFront) {
    all.add(store.allocate(Node.WORDS), clause, atFront);
    live++;
    open += clause.matchesAnyKey() ? 1 : 0;
    addedSinceIndexing++;
    try {
      if (open > MOST_OPEN_CLAUSES) {
        dropIndex();
      } else if (live >= FEWEST_INDEXED && live > buckets.length && addedSinceIndexing > live / 4) {
        buildIndex();
      } else {
        index(clause, atFront);
      }
    } catch (PrologError full) {
      dropIndex();
    }
  }

  private void index(StoredClause clause, boolean atFront) {
    if (clause.matchesAnyKey()) {
      for (Chain bucket : buckets) {
        bucket.add(store.allocate(Node.WORDS), clause, atFront);
      }
    } else if (buckets.length > 0) {
      Chain bucket = buckets[Word.value(clause.key) & buckets.length - 1];
      bucket.add(store.allocate(Node.WORDS), clause, atFront);
    }
  }

  private void buildIndex() {
    dropIndex();
    addedSinceIndexing = 0;
    int size = Integer.highestOneBit(live) * 2;
    table = store.allocate(size);
    buckets = new Chain[size];
    for (int i = 0; i < size; i++) {
      buckets[i] = new Chain(store, table + i);
    }
    for (StoredClause clause : clauses()) {
      index(clause, false);
    }
    store.write(descriptor + TABLE, table);
    store.write(descriptor + MASK, size - 1);
  }

  /** The old chains stay whole for the goals that are walking them. */
  private void dropIndex() {
    if (buckets.length == 0) {
      return;
    }
    for (Node node = all.first(); node != null; node = node.next) {
      List<Node> nodes = node.clause.nodes;
      while (nodes.size() > 1) {
        garbage.add(nodes.remove(nodes.size() - 1));
      }
    }
    store.write(descriptor + MASK, 0);
    store.allocator().free(table, buckets.length);
    buckets = new Chain[0];
  }

  /**
   * Counts a clause as gone. Returns whether it leads all its chains, so that no goal needs them.
   */
  boolean erase(StoredClause clause) {
    clause.erased = true;
    live--;
    open -= clause.matchesAnyKey() ? 1 : 0;
    for (Node node : clause.nodes) {
      if (node.previous != null) {
        return false;
      }
    }
    return true;
  }

  /** Takes an erased clause out of its chains. */
  void unlink(StoredClause clause) {
    for (Node node : clause.nodes) {
      node.chain.remove(node);
      garbage.add(node);
    }
    clause.nodes.clear();
    garbage.add(clause);
  }
}
