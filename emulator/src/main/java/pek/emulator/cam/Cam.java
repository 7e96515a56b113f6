package pek.emulator.cam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The content-addressable memory, with the paper's four functions: access by address, parallel
 * search, parallel write and a search mask. Each method is one clock. Every word starts at 0.
 *
 * <p>The host keeps words with equal contents in one group, and a parallel write joins groups. So
 * it does not visit the words that it changes, let alone the others.
 */
final class Cam {
  /** The mask with which every word matches. */
  static final int MASK_ALL = -1;

  /** Each word's group. A word beyond the array is in group 0. */
  private int[] groups = new int[16];

  /** For each group, the one that it has joined, or itself. */
  private int[] joined = new int[16];

  private int[] contents = new int[16];
  private int groupCount = 1;

  /** The groups that have joined no other. */
  private final Map<Integer, Integer> byContents = new HashMap<>(Map.of(0, 0));

  private final List<Integer> matches = new ArrayList<>();
  private int key;
  private int mask;

  int read(int address) {
    int group = address < groups.length ? groups[address] : 0;
    while (joined[group] != group) {
      joined[group] = joined[joined[group]];
      group = joined[group];
    }
    return contents[group];
  }

  /** Writes one word. That ends the selection of the last search. */
  void write(int address, int word) {
    if (address >= groups.length) {
      groups = Arrays.copyOf(groups, 2 * address);
    }
    groups[address] = groupOf(word);
    matches.clear();
  }

  /** Loads the search register. The bits that are set in the mask are not compared. */
  void loadKey(int key, int mask) {
    this.key = key;
    this.mask = mask;
  }

  /** Selects the words that match the search register. */
  void search() {
    matches.clear();
    if (mask == 0) {
      matches.add(groupOf(key));
      return;
    }
    for (int group : byContents.values()) {
      if (((contents[group] ^ key) & ~mask) == 0) {
        matches.add(group);
      }
    }
  }

  /** Writes all selected words, and ends the selection. */
  void writeMatches(int word) {
    int target = groupOf(word);
    for (int group : matches) {
      if (group != target) {
        byContents.remove(contents[group]);
        joined[group] = target;
      }
    }
    matches.clear();
  }

  private int groupOf(int word) {
    Integer known = byContents.putIfAbsent(word, groupCount);
    if (known != null) {
      return known;
    }
    if (groupCount == joined.length) {
      joined = Arrays.copyOf(joined, 2 * groupCount);
      contents = Arrays.copyOf(contents, joined.length);
    }
    joined[groupCount] = groupCount;
    contents[groupCount] = word;
    return groupCount++;
  }
}
