package pek.emulator;

/**
 * One way through a translation, from a join up to some word. Its words and its prefetch waits are
 * constants, so one counter accounts for all its steps.
 */
final class Path {
  /** The {@link #next} of a path that ends with a computed jump, and has put its target in pc. */
  static final int COMPUTED = -1;

  /** In {@link #busy}, beside the bits of the two ports. */
  static final int UNDOING = 4;

  /** The address of the word that comes after it. */
  final int next;

  final int steps;
  final int lastAddress;

  /** The circuits that are still at work after it. */
  final int busy;

  /** For how long the undo circuit has run unseen by the clock. */
  final int undoElapsedNs;

  /** The passes that have ended here and have not yet been credited. */
  long passes;

  /** The share of the region's passes that its survey expected to end here. */
  double expected;

  /** How many passes must end here before that share is checked. */
  long alarm = Long.MAX_VALUE;

  private final Path before;
  private final Instruction last;
  private final int waitNs;

  /** The empty path at a join. */
  Path(int next) {
    this(null, null, next, 0, false, 0);
  }

  /** A path that is one word longer, and in which that word has waited so long for a prefetch. */
  Path(Path before, Instruction last, int next, int waitNs, boolean undoing, int undoElapsedNs) {
    this.before = before;
    this.last = last;
    this.next = next;
    this.waitNs = waitNs;
    this.undoElapsedNs = undoElapsedNs;
    steps = last == null ? 0 : before.steps + 1;
    lastAddress = last == null ? -1 : last.address;
    busy = last == null ? 0 : last.portsUsed | (undoing ? UNDOING : 0);
  }

  /** Credits the passes to the last word and the time, and hands them to the path before. */
  void settle(Clock clock) {
    if (last != null) {
      last.steps += passes;
      clock.cycleNs += passes * last.cycleNs;
      clock.waitNs += passes * waitNs;
      before.passes += passes;
    }
    passes = 0;
  }
}
