package pek.grim.count;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/** A count for each kind of something. */
public final class Tally<K extends Enum<K>> {
  private final Class<K> kinds;
  private final long[] counts;

  public Tally(Class<K> kinds) {
    this.kinds = kinds;
    counts = new long[kinds.getEnumConstants().length];
  }

  public void add(K kind, long count) {
    counts[kind.ordinal()] += count;
  }

  /** The counts so far, in the order of their kinds. */
  public Map<K, Long> byKind() {
    Map<K, Long> map = new EnumMap<>(kinds);
    for (K kind : kinds.getEnumConstants()) {
      map.put(kind, counts[kind.ordinal()]);
    }
    return Collections.unmodifiableMap(map);
  }

  public static long sum(Iterable<Long> counts) {
    long sum = 0;
    for (long count : counts) {
      sum += count;
    }
    return sum;
  }
}
