package pek.loader.database;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import pek.loader.memory.Roots;
import pek.loader.memory.Store;
import pek.microcode.Tag;
import pek.microcode.Word;

/**
 * Frees erased clauses and their nodes. Terms share a clause's skeletons, so it must stay for as
 * long as any word of the running goal points into it.
 */
final class Garbage implements LongConsumer {
  /** No collection is worth its while for fewer words. */
  private static final int FEWEST = 4096;

  private final Store store;
  private final Map<Integer, StoredClause> clauses;
  private final BitSet pointedAt = new BitSet();
  private List<Block> blocks = new ArrayList<>();
  private long newWords;
  private int collections;

  /** A clause that is freed is removed from {@code clauses}. */
  Garbage(Store store, Map<Integer, StoredClause> clauses) {
    this.store = store;
    this.clauses = clauses;
  }

  void add(Block block) {
    block.dropped = true;
    blocks.add(block);
    newWords += block.size;
  }

  void collectIfDue() {
    if (newWords >= FEWEST && newWords >= Roots.size(store.machine()) / 2 + blocks.size()) {
      collect();
    }
  }

  void collect() {
    collections++;
    newWords = 0;
    Roots.visit(store.machine(), this);
    for (Block block : blocks) {
      if (!pointedAt.get(block.start, block.start + block.size).isEmpty()) {
        reach(block);
      }
    }
    pointedAt.clear();
    List<Block> kept = new ArrayList<>();
    for (Block block : blocks) {
      if (block.reachedIn == collections) {
        kept.add(block);
      } else {
        store.allocator().free(block.start, block.size);
        if (block instanceof StoredClause clause) {
          clauses.remove(clause.address());
        }
      }
    }
    blocks = kept;
  }

  /** A goal at a node will go on to the nodes after it, and to their clauses. */
  private void reach(Block block) {
    if (block instanceof Node first) {
      Node node = first;
      for (; node != null && node.dropped && node.reachedIn != collections; node = node.next) {
        node.reachedIn = collections;
        node.clause.reachedIn = collections;
      }
    } else {
      block.reachedIn = collections;
    }
  }

  @Override
  public void accept(long word) {
    Tag tag = Word.tag(word).withoutEos();
    int address = Word.value(word);
    if ((tag == Tag.LIST || tag == Tag.STR)
        && address >= 0
        && address < store.machine().commonMemory().capacity()) {
      pointedAt.set(address);
    }
  }
}
