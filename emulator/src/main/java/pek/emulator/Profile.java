package pek.emulator;

import java.util.Arrays;

/**
 * Where a branching word has gone while it was interpreted. It only guides the choice of regions.
 */
final class Profile {
  /** Room for a multiway jump's eight cases, the next word and the trap vector. */
  private static final int MAX_TARGETS = 10;

  /** Pairs of an address and its count. */
  private long[] pairs = {};

  private long total;

  void count(int target) {
    total++;
    int at = find(target);
    if (at == pairs.length) {
      if (size() == MAX_TARGETS) {
        return;
      }
      pairs = Arrays.copyOf(pairs, at + 2);
      pairs[at] = target;
    }
    pairs[at + 1]++;
  }

  int size() {
    return pairs.length / 2;
  }

  int target(int index) {
    return (int) pairs[2 * index];
  }

  /** The part of all steps that went to this address, from 0 to 1. */
  double share(int target) {
    int at = find(target);
    return at == pairs.length ? 0 : (double) pairs[at + 1] / total;
  }

  private int find(int target) {
    int at = 0;
    while (at < pairs.length && pairs[at] != target) {
      at += 2;
    }
    return at;
  }
}
