package pek.loader.memory;

import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Indicator;

/**
 * A term that the host keeps: cells as the global stack would hold them from address 0, so that a
 * cell costs the host what it would cost the machine. Sharing and cycles survive.
 */
public final class Copy {
  private final Store store;
  private final Molecules molecules;
  private final Words cells = new Words();

  /** The unbound cell that takes the next term. */
  private int open;

  private Indicator lastFunctor;
  private long lastSkeleton;

  /** Starts as a variable. */
  Copy(Store store) {
    this.store = store;
    molecules = new Molecules(store);
    cells.add(0);
  }

  /** Copies the term that a dereferenced word means. */
  public static Copy of(Store store, long word) {
    Copy copy = new Copy(store);
    copy.cells.set(0, word);
    copy.translate(0, 1);
    return copy;
  }

  /** Takes this as a partial list, and adds a copy of a term at its end. */
  void append(long word) {
    int frame = cells.size();
    cells.set(open, Word.withFrame(skeleton(Indicator.LIST_CELL), frame));
    cells.add(word);
    cells.add(0);
    open = frame + 1;
    translate(frame, frame + 2);
  }

  /** The cell that ends the partial list. */
  public int open() {
    return open;
  }

  Words cells() {
    return cells;
  }

  /** As in Cheney's collector, the cells that still hold the machine's words are the queue. */
  private void translate(int root, int queue) {
    WordMap seen = null;
    for (int cell = root; cell < cells.size(); cell = cell == root ? queue : cell + 1) {
      long word = cells.get(cell);
      Indicator functor = molecules.functor(word);
      if (functor == null && Word.tag(word) != Tag.GVAR) {
        cells.set(cell, word & Word.TERM_MASK);
        continue;
      }
      int first = WordMap.ABSENT;
      if (functor == null || cell - root > Readback.SMALL) {
        seen = seen != null ? seen : new WordMap();
        first = seen.putIfAbsent(Molecules.identity(word), cell);
      }
      if (functor == null) {
        cells.set(cell, first == WordMap.ABSENT ? 0 : Word.of(first, Tag.GVAR, 0));
      } else {
        cells.set(cell, first == WordMap.ABSENT ? enqueue(word, functor) : cells.get(first));
      }
    }
  }

  private long enqueue(long molecule, Indicator functor) {
    int frame = cells.size();
    if (functor.arity() >= store.machine().globalStack().capacity() - frame) {
      throw Builder.full(store);
    }
    for (int i = 0; i < functor.arity(); i++) {
      cells.add(molecules.argument(molecule, i));
    }
    return Word.withFrame(skeleton(functor), frame);
  }

  private long skeleton(Indicator functor) {
    if (!functor.equals(lastFunctor)) {
      lastSkeleton = store.descriptors().skeleton(functor);
      lastFunctor = functor;
    }
    return lastSkeleton;
  }
}
