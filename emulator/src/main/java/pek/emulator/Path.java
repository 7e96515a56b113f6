package pek.emulator;

import java.util.List;

/**
 * One way through a translation, from a join to the next join or out. Its words and its prefetch
 * waits are constants, so one counter accounts for all its steps.
 */
final class Path {
  /** How a path ends. */
  enum End {
    /** At a join in the same translation. */
    JOIN,
    /** At a known address outside. */
    JUMP,
    /** At an address that the translation has put in pc. */
    COMPUTED,
    /** Before a word that needs the step engine, or that the step budget may not cover. */
    GUARD,
    /** Before a word that is about to branch in a way that the profile had not seen. */
    UNSEEN
  }

  final End end;
  final boolean stopsShort;
  final int steps;
  private final Instruction[] words;
  private final int next;
  private final int waitNs;
  private final int undoElapsedNs;
  private final int lastAddress;
  private final int busyPorts;

  Path(End end, int next, List<Instruction> words, int waitNs, int undoElapsedNs) {
    this.end = end;
    this.next = next;
    this.words = words.toArray(new Instruction[0]);
    this.waitNs = waitNs;
    this.undoElapsedNs = undoElapsedNs;
    stopsShort = end == End.GUARD || end == End.UNSEEN;
    steps = words.size();
    lastAddress = steps == 0 ? -1 : words.get(steps - 1).address;
    busyPorts = steps == 0 ? 0 : words.get(steps - 1).portsUsed;
  }

  /** Brings the state that an exit has not written itself up to date. */
  void leave(Sequencer sequencer, Clock clock) {
    if (end != End.COMPUTED) {
      sequencer.pc = next;
    }
    if (steps > 0) {
      sequencer.previous = lastAddress;
      clock.busyPorts = busyPorts;
      clock.pass(undoElapsedNs);
    }
  }

  /** Adds this many passes to the words' counts and to the time. */
  void credit(long passes, Clock clock) {
    for (Instruction word : words) {
      word.steps += passes;
      clock.cycleNs += passes * word.cycleNs;
    }
    clock.waitNs += passes * waitNs;
  }
}
