package pek.grim.machine;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import pek.grim.count.Population;
import pek.grim.count.Tally;

/**
 * What a run did.
 *
 * @param goal as it was written
 * @param clocks from the goal's arrival until the last unit falls idle
 * @param criticalPath the clocks of the longest chain of jobs that depend on each other, without
 *     their time in queues
 * @param inferences the unifications with a clause that succeeded
 * @param stop why the search was cut short, or null if it is complete
 */
public record Statistics(
    String goal,
    Configuration configuration,
    long clocks,
    long criticalPath,
    long solutions,
    long inferences,
    Map<Step, Long> steps,
    Map<Block, Load> blocks,
    Population population,
    Stop stop) {
  /**
   * The work of all units of one kind.
   *
   * @param cells the cells in the messages that they took
   * @param busy the clocks that each unit worked
   * @param queues one for each GDP; the units of any other block share one
   */
  public record Load(long messages, long cells, List<Long> busy, List<QueueDepth> queues) {
    /** The clocks that the units worked in all. */
    long totalBusy() {
      return Tally.sum(busy);
    }

    public int peakQueue() {
      return queues.stream().mapToInt(QueueDepth::peak).max().orElse(0);
    }

    public double meanQueue() {
      return queues.stream().mapToDouble(QueueDepth::mean).average().orElse(0);
    }
  }

  /** The messages that waited in a queue: on average over the run's clocks, and at most. */
  public record QueueDepth(double mean, int peak) {}

  public long totalSteps() {
    return Tally.sum(steps.values());
  }

  /** The percentage of the run that a block's units worked, on average. */
  public double utilization(Block block) {
    return percent(blocks.get(block).totalBusy()) / configuration.count(block);
  }

  /** The percentage of the run that a block's busiest unit worked. */
  public double peakUtilization(Block block) {
    return percent(Collections.max(blocks.get(block).busy()));
  }

  public double percent(long busy) {
    return clocks == 0 ? 0 : 100.0 * busy / clocks;
  }

  /** The cells that the three networks carried. */
  public long traffic() {
    long cells = 0;
    for (Block block : Block.values()) {
      cells += block.isNetwork() ? blocks.get(block).cells() : 0;
    }
    return cells;
  }
}
