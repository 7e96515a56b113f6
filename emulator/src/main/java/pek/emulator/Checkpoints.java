package pek.emulator;

import java.util.ArrayList;
import java.util.List;

/**
 * The checkpoints of one run, in bounded memory. When there are too many it drops the one that is
 * missed least, so the gaps grow in proportion to their distance from the one that was added last.
 */
public final class Checkpoints {
  private static final int MOST = 100;

  private final long spareBytes;
  private final List<Checkpoint> kept = new ArrayList<>();
  private long bytes;

  /** Keeps to one full copy of the machine and this many bytes more. */
  public Checkpoints(long spareBytes) {
    this.spareBytes = spareBytes;
  }

  /** Adds a machine's present state, unless there is one for its step. Returns the one there. */
  public Checkpoint add(Machine machine, long note) {
    int index = indexAtOrBefore(machine.steps());
    Checkpoint before = index < 0 ? null : kept.get(index);
    if (before != null && before.steps() == machine.steps()) {
      return before;
    }
    Checkpoint added = new Checkpoint(machine, note, before);
    kept.add(index + 1, added);
    own(added, 1);
    long room = spareBytes + kept.get(kept.size() - 1).words() * Long.BYTES;
    while (kept.size() > MOST || bytes > room && kept.size() > 2) {
      own(kept.remove(leastMissed(added)), -1);
    }
    return added;
  }

  private void own(Checkpoint checkpoint, int change) {
    for (Pages part : checkpoint.pages) {
      bytes += part.own(change);
    }
  }

  /** Never the first, nor the focus. The last only if nothing else is left. */
  private int leastMissed(Checkpoint focus) {
    int best = kept.size() - 1;
    double least = Double.MAX_VALUE;
    for (int index = 1; index < kept.size() - 1; index++) {
      double gap = kept.get(index + 1).steps() - kept.get(index - 1).steps();
      double loss = gap / Math.abs(kept.get(index).steps() - focus.steps());
      if (loss < least) {
        least = loss;
        best = index;
      }
    }
    return best;
  }

  /** The latest that is not after a step. */
  public Checkpoint atOrBefore(long step) {
    return kept.get(indexAtOrBefore(step));
  }

  private int indexAtOrBefore(long step) {
    int index = kept.size() - 1;
    while (index >= 0 && kept.get(index).steps() > step) {
      index--;
    }
    return index;
  }

  public int size() {
    return kept.size();
  }

  /** The bytes in their pages; a shared page counts once. */
  public long bytes() {
    return bytes;
  }
}
