package pek.assembler.word;

import java.util.HashMap;
import java.util.Map;
import pek.microcode.Microword;
import pek.microcode.Rules;
import pek.microcode.Timing;

/**
 * Remembers what the hardware's rules said of each combination of operations. A compiled program
 * has millions of words but only hundreds of combinations.
 */
final class LegalWords {
  private final Map<Microword, Microword> timed = new HashMap<>();

  /** The word with its shortest cycle, or null if it is illegal. */
  Microword withShortestCycle(Microword word) {
    Microword known = timed.get(word);
    if (known == null) {
      known = word.withCycleNs(Timing.shortestCycleNs(word));
      if (!Rules.problems(known).isEmpty()) {
        return null;
      }
      timed.put(word, known);
    }
    return known;
  }
}
