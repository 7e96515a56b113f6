package pek.emulator;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a coprocessor has done in some steps.
 *
 * @param counts in order: {@link #STARTS}, {@link #TIME_NS} and the coprocessor's own counters
 */
public record Usage(String name, Map<String, Long> counts) {
  /** How often it was started. */
  public static final String STARTS = "starts";

  /** How long those steps waited for it. */
  public static final String TIME_NS = "timeNs";

  public Usage {
    counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
  }

  /** All of a coprocessor's counters at zero. */
  static Usage none(Coprocessor coprocessor) {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put(STARTS, 0L);
    counts.put(TIME_NS, 0L);
    for (String counter : coprocessor.counters()) {
      counts.put(counter, 0L);
    }
    return new Usage(coprocessor.name(), counts);
  }

  /** A counter's value; 0 if there is no such counter. */
  public long count(String counter) {
    return counts.getOrDefault(counter, 0L);
  }

  /** The sum of both. */
  public Usage plus(Usage more) {
    Map<String, Long> sums = new LinkedHashMap<>(counts);
    for (String counter : more.counts.keySet()) {
      sums.put(counter, count(counter) + more.count(counter));
    }
    return new Usage(name, sums);
  }
}
