package pek.emulator;

import java.util.Set;

/** A region as JVM code. The {@link Translator} makes a hidden subclass for each. */
abstract class Translation {
  Instruction entry;

  /** The circuits that must be idle when it starts, as in {@link Path#busy}. */
  int needsIdle;

  /** The words that it was made from. */
  Set<Instruction> words;

  /** By number. A path comes after the one that it extends. */
  Path[] paths;

  /** For each path, the passes that went on to a join and have not yet been credited. */
  long[] joined;

  /**
   * Runs from the entry, for no more steps than the budget, which is at least {@link
   * Region#MOST_WORDS}.
   *
   * @return in the high half the budget that remained at the start of the path by which it left,
   *     and in the low half that path's number, inverted if the next word needs the step engine
   */
  abstract long run(int budget);

  /** How often control has passed its entry since it was last settled. */
  final long passes() {
    long passes = 0;
    for (int path = 0; path < paths.length; path++) {
      passes += paths[path].passes + (paths[path].next == entry.address ? joined[path] : 0);
    }
    return passes;
  }

  final void settle(Clock clock) {
    for (int path = paths.length - 1; path >= 0; path--) {
      paths[path].passes += joined[path];
      joined[path] = 0;
      paths[path].settle(clock);
    }
  }
}
