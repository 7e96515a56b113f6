package pek.loader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One of the host's tables, which give atoms, functors and floats their numbers. */
final class Table<T> {
  private final String name;
  private final int capacity;
  private final List<T> entries = new ArrayList<>();
  private final Map<T, Integer> numbers = new HashMap<>();

  /** {@code name} is what the table holds, in the plural. */
  Table(String name, int capacity) {
    this.name = name;
    this.capacity = capacity;
  }

  /** Takes on the entries that an extended image has added. */
  void adopt(List<T> all) {
    for (T entry : all.subList(entries.size(), all.size())) {
      add(entry);
    }
  }

  int numberOf(T entry) {
    Integer number = numbers.get(entry);
    return number != null ? number : add(entry);
  }

  private int add(T entry) {
    if (entries.size() == capacity) {
      throw PrologError.resource(
          name, "the host's table of " + name + " is full (" + capacity + ")");
    }
    numbers.putIfAbsent(entry, entries.size());
    entries.add(entry);
    return entries.size() - 1;
  }

  /** The entry with this number, or null: a microprogram can make any word. */
  T get(int number) {
    return number >= 0 && number < entries.size() ? entries.get(number) : null;
  }

  List<T> entries() {
    return entries;
  }
}
