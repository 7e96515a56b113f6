package pek.emulator;

import pek.microcode.Timing;

/** Counts steps and simulated time, and makes steps wait for the prefetch and undo circuits. */
final class Clock {
  long steps;
  long cycleNs;
  long waitNs;

  /** A bit for each common-memory port that the last step used. */
  int busyPorts;

  /** How much longer the undo circuit will run. */
  long undoNs;

  /** Accounts for a completed step, which took this many entries off the trail. */
  void tick(Instruction word, int undone) {
    int prefetchNs = (busyPorts & word.portsRead) == 0 ? 0 : Timing.PREFETCH;
    waitNs += prefetchNs;
    if (undoNs != 0 || undone != 0) {
      if (word.waitsForUndo) {
        awaitUndo(prefetchNs);
        startUndo(undone);
      } else {
        pass(prefetchNs + word.cycleNs);
      }
    }
    busyPorts = word.portsUsed;
    cycleNs += word.cycleNs;
    steps++;
  }

  /** Whether a circuit is busy that this word, or one soon after it, may have to wait for. */
  boolean delays(Instruction word) {
    return undoNs != 0 || (busyPorts & word.portsRead) != 0;
  }

  /** Waits for the undo circuit, which has run for this long since it was last looked at. */
  void awaitUndo(int elapsedNs) {
    if (undoNs != 0) {
      waitNs += Math.max(0, undoNs - elapsedNs);
      undoNs = 0;
    }
  }

  void startUndo(int entries) {
    undoNs = (long) entries * Timing.UNDO_ENTRY;
  }

  /** Lets the undo circuit run. */
  void pass(int ns) {
    if (undoNs != 0) {
      undoNs = Math.max(0, undoNs - ns);
    }
  }
}
