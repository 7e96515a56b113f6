package pek.emulator.cam;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import pek.microcode.Tag;
import pek.microcode.Word;

/**
 * Gives molecules the node numbers that structure sharing denies them. It is a second field of the
 * CAM's words: a molecule's number is the address at which a search finds it, and one that is not
 * found takes the next free word.
 */
final class Directory implements Nodes {
  /** What {@link #number} gives when no word is free. */
  static final int FULL = 0;

  private final int capacity;
  private final Map<Long, Integer> numbers = new HashMap<>();
  private long[] molecules = new long[16];

  Directory(int capacity) {
    this.capacity = capacity;
  }

  /** The bits that are searched: what the matching circuit compares for {@code same}. */
  static long key(long molecule) {
    return switch (Word.tag(molecule)) {
      case GVAR -> Word.of(Tag.GVAR, (int) Word.cell(molecule));
      case LIST, STR -> molecule;
      default -> molecule & Word.TERM_MASK;
    };
  }

  static boolean hasVariableTag(long molecule) {
    return Word.tag(molecule) == Tag.GVAR;
  }

  static boolean isCompound(long molecule) {
    return Word.tag(molecule) == Tag.LIST || Word.tag(molecule) == Tag.STR;
  }

  /** Whether two molecules that are not variables may be merged. Functors are compared later. */
  static boolean mayMerge(long first, long second) {
    return isCompound(first) ? Word.tag(first) == Word.tag(second) : key(first) == key(second);
  }

  /** The number of a dereferenced molecule, from 1, or {@link #FULL}. */
  int number(long molecule) {
    // Frames and addresses rise together, which would cancel in a Long's hash. Odd factors are 1:1.
    Long key = key(molecule) * 0x9E3779B97F4A7C15L;
    Integer known = numbers.get(key);
    if (known != null || size() == capacity) {
      return known != null ? known : FULL;
    }
    int node = size() + 1;
    if (node == molecules.length) {
      molecules = Arrays.copyOf(molecules, 2 * node);
    }
    molecules[node] = molecule;
    numbers.put(key, node);
    return node;
  }

  /** The words in use. */
  int size() {
    return numbers.size();
  }

  long molecule(int node) {
    return molecules[node];
  }

  @Override
  public boolean isVariable(int node) {
    return hasVariableTag(molecules[node]);
  }

  @Override
  public boolean hasChildren(int node) {
    return isCompound(molecules[node]);
  }

  @Override
  public boolean agree(int first, int second) {
    return mayMerge(molecules[first], molecules[second]);
  }

  /** The older variable stays unbound, as in the microcode. */
  @Override
  public boolean prefersSecond(int first, int second) {
    return Word.cell(molecules[second]) < Word.cell(molecules[first]);
  }
}
