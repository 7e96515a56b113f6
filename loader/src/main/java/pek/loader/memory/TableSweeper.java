package pek.loader.memory;

import java.util.BitSet;
import java.util.function.LongConsumer;
import pek.microcode.Microword;
import pek.microcode.Tag;
import pek.microcode.Word;

/** Frees the numbers of atoms and floats that no word in the machine has any more. */
public final class TableSweeper implements LongConsumer {
  /** No sweep is worth its while for fewer new entries. */
  private static final int FEWEST = 8192;

  private final Store store;
  private final BitSet atoms = new BitSet();
  private final BitSet floats = new BitSet();

  private TableSweeper(Store store) {
    this.store = store;
  }

  /** Sweeps if the new entries pay for it. The host must hold no word of its own at this time. */
  public static void sweepIfDue(Store store) {
    int added = store.atoms.addedSinceSweep() + store.floats.addedSinceSweep();
    if (added >= FEWEST) {
      long cost =
          Roots.size(store.machine()) + store.allocator().end() + store.image().code().size();
      cost += store.copies == null ? 0 : store.copies.size();
      if (added >= cost / 16) {
        new TableSweeper(store).sweep();
      }
    }
  }

  private void sweep() {
    atoms.set(0);
    Roots.visit(store.machine(), this);
    if (store.copies != null) {
      store.copies.visit(this);
    }
    for (int address = 0; address < store.allocator().end(); address++) {
      accept(store.read(address));
    }
    for (Microword word : store.image().code()) {
      accept(word.immediate());
    }
    store.atoms.sweep(atoms);
    store.floats.sweep(floats);
  }

  @Override
  public void accept(long word) {
    Tag tag = Word.tag(word).withoutEos();
    if (tag == Tag.LIT && store.atoms.get(Word.value(word)) != null) {
      atoms.set(Word.value(word));
    } else if (tag == Tag.FLOAT && store.floats.get(Word.value(word)) != null) {
      floats.set(Word.value(word));
    }
  }
}
