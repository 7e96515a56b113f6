package pek.grim.count;

import java.util.Map;

/** The nodes made and freed, and the most nodes and processes that there were at once. */
public record Population(
    Map<Origin, Long> made,
    Map<Fate, Long> freed,
    long peakNodes,
    long peakActive,
    long peakWaiting) {
  public long totalMade() {
    return Tally.sum(made.values());
  }

  public long totalFreed() {
    return Tally.sum(freed.values());
  }
}
