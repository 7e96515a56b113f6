package pek.emulator;

import java.util.Set;

/** A region as JVM code. The {@link Translator} makes a hidden subclass for each. */
abstract class Translation {
  Instruction entry;

  /** The words that it was made from. */
  Set<Instruction> words;

  Path[] paths;

  /** For each path, the passes that have not yet been credited. */
  long[] passes;

  /** The length of {@link #run}'s bytecode. */
  int codeBytes;

  /** How often it has left by an {@link Path.End#UNSEEN} path. */
  long surprises;

  /**
   * Runs from the entry, for no more steps than the budget.
   *
   * @return in the low half the path by which it left, and in the high half the budget that
   *     remained at the start of that path
   */
  abstract long run(int budget);

  /** Counts a pass through an exit. */
  final Path take(int exit) {
    passes[exit]++;
    return paths[exit];
  }

  final void settle(Clock clock) {
    for (int path = 0; path < paths.length; path++) {
      if (passes[path] != 0) {
        paths[path].credit(passes[path], clock);
        passes[path] = 0;
      }
    }
  }
}
