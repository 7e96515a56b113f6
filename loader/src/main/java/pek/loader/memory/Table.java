package pek.loader.memory;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One of the host's tables, which give atoms, functors and floats their numbers. An entry that no
 * word refers to stays until its number is given to another, so the entries are always distinct.
 */
public final class Table<T> {
  private final String name;
  private final int capacity;
  private final List<T> entries = new ArrayList<>();
  private final Map<T, Integer> numbers = new HashMap<>();
  private final BitSet unused = new BitSet();
  private int firstUnused;
  private int addedSinceSweep;

  private Listener<T> listener;

  /** Hears of each entry that a running program adds. */
  public interface Listener<T> {
    /** {@code former} is the entry that has lost the number, or null. */
    void added(int number, T entry, T former);
  }

  /** {@code name} is what the table holds, in the plural. */
  Table(String name, int capacity) {
    this.name = name;
    this.capacity = capacity;
  }

  /** Takes on the entries that an extended image has added. Its words may use any entry. */
  void adopt(List<T> all) {
    unused.clear();
    for (int number = entries.size(); number < all.size(); number++) {
      numbers.putIfAbsent(all.get(number), number);
      entries.add(all.get(number));
    }
  }

  int numberOf(T entry) {
    Integer known = numbers.get(entry);
    if (known != null) {
      unused.clear(known);
      return known;
    }
    int number = unused.nextSetBit(firstUnused);
    T former = get(number);
    if (number >= 0) {
      unused.clear(number);
      firstUnused = number;
      numbers.remove(entries.set(number, entry));
    } else if (entries.size() < capacity) {
      number = entries.size();
      firstUnused = number;
      entries.add(entry);
    } else {
      throw PrologError.resource(name, "the table of " + name + " is full (" + capacity + ")");
    }
    numbers.put(entry, number);
    addedSinceSweep++;
    if (listener != null) {
      listener.added(number, entry, former);
    }
    return number;
  }

  public void listen(Listener<T> listener) {
    this.listener = listener;
  }

  /** An entry's number, or -1. It adds nothing. */
  public int find(T entry) {
    return numbers.getOrDefault(entry, -1);
  }

  /** The entry with this number, or null: a microprogram can make any word. */
  public T get(int number) {
    return number >= 0 && number < entries.size() ? entries.get(number) : null;
  }

  /** The same for a caller that cannot do without it. */
  T require(int number) {
    T entry = get(number);
    if (entry == null) {
      throw new BadRequest("the table of " + name + " has no entry " + number);
    }
    return entry;
  }

  public List<T> entries() {
    return entries;
  }

  int addedSinceSweep() {
    return addedSinceSweep;
  }

  /** Frees the numbers that are not among these. */
  void sweep(BitSet used) {
    unused.set(0, entries.size());
    unused.andNot(used);
    firstUnused = 0;
    addedSinceSweep = 0;
  }
}
