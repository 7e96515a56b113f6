package pek.loader.memory;

import java.util.Arrays;
import java.util.List;
import pek.microcode.Image;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;

/**
 * Lets one goal after another use the same words. Nothing refers to a goal's code or skeletons once
 * it has ended, since the host copies the terms that it keeps.
 */
public final class GoalArea {
  private static final int SMALLEST_BLOCK = 64;

  private final Store store;
  private int codeStart;
  private int codeEnd = -1;
  private int block;
  private int blockWords;

  GoalArea(Store store) {
    this.store = store;
  }

  /** Takes back the last goal's code, unless code that it loaded while it ran lies above it. */
  public void release() {
    if (store.image().code().size() == codeEnd) {
      store.truncate(codeStart);
    }
    codeEnd = -1;
  }

  /** Loads a goal that defines no label but its entry. */
  public void load(SourceFile microcode, String entry) {
    Image next = store.assemble(microcode, List.of(entry), block);
    if (next.data().length - block > blockWords) {
      grow(next.data().length - block);
      next = store.assemble(microcode, List.of(entry), block);
    }
    long[] data = Arrays.copyOf(store.image().data(), store.allocator().end());
    for (int address = block; address < next.data().length; address++) {
      data[address] = next.data()[address];
      store.write(address, data[address]);
    }
    codeStart = store.image().code().size();
    store.install(Store.with(next, next.code().size(), data));
    codeEnd = next.code().size();
  }

  private void grow(int needed) {
    int words = Math.max(needed, Math.max(SMALLEST_BLOCK, 2 * blockWords));
    int larger;
    try {
      larger = store.allocate(words);
    } catch (PrologError e) {
      throw new SourceException(null, "the goal does not fit: " + e.getMessage());
    }
    if (blockWords > 0) {
      store.allocator().free(block, blockWords);
    }
    block = larger;
    blockWords = words;
  }
}
