package pek.terms.source;

import java.util.Collection;
import java.util.Locale;

/** Guesses which name was meant, for a message about one that is unknown. */
public final class Suggestions {
  /** Longer names are not typed by hand, and comparing them would be slow. */
  private static final int LONGEST = 64;

  private Suggestions() {}

  /** The candidate that the word may be a slip for, or null. */
  public static String closest(String word, Collection<String> candidates) {
    if (word.isEmpty() || word.length() > LONGEST) {
      return null;
    }
    String folded = word.toLowerCase(Locale.ROOT);
    String best = null;
    int bestDistance = Math.min(2, word.length() / 3);
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - word.length()) <= bestDistance && !candidate.equals(word)) {
        int distance = distance(folded, candidate.toLowerCase(Locale.ROOT));
        if (distance < bestDistance
            || distance == bestDistance && (best == null || candidate.compareTo(best) < 0)) {
          best = candidate;
          bestDistance = distance;
        }
      }
    }
    return best;
  }

  /** The fewest insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
