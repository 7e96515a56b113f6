package pek.emulator;

import java.util.Arrays;

/** How often a branching word has gone to each address during a {@link Survey}. */
final class Profile {
  /** Pairs of an address and its count. */
  private int[] pairs = {};

  void count(int target) {
    int at = find(target);
    if (at == pairs.length) {
      pairs = Arrays.copyOf(pairs, at + 2);
      pairs[at] = target;
    }
    pairs[at + 1]++;
  }

  int size() {
    return pairs.length / 2;
  }

  int target(int index) {
    return pairs[2 * index];
  }

  int countOf(int target) {
    int at = find(target);
    return at == pairs.length ? 0 : pairs[at + 1];
  }

  private int find(int target) {
    int at = 0;
    while (at < pairs.length && pairs[at] != target) {
      at += 2;
    }
    return at;
  }
}
