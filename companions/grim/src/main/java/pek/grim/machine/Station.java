package pek.grim.machine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Units of one kind with a first-in first-out queue in front of them. */
final class Station {
  /**
   * A message on its way through the machine.
   *
   * @param path the clocks of work that led to it
   */
  record Job(Message message, long arrived, long path) {}

  final Block block;

  /** The number of its first unit among those of the block. */
  final int first;

  private final Deque<Job> queue = new ArrayDeque<>();
  private final Deque<Integer> idle = new ArrayDeque<>();
  private final long[] busy;
  private long messages;
  private long cells;
  private double waited;
  private int peak;

  Station(Block block, int first, int units) {
    this.block = block;
    this.first = first;
    busy = new long[units];
    for (int unit = 0; unit < units; unit++) {
      idle.add(first + unit);
    }
  }

  /** The jobs that wait or are being done. */
  int backlog() {
    return queue.size() + busy.length - idle.size();
  }

  void enqueue(Job job) {
    queue.add(job);
    peak = Math.max(peak, queue.size() - idle.size());
  }

  boolean canStart() {
    return !queue.isEmpty() && !idle.isEmpty();
  }

  /** Takes the unit that has been idle longest. */
  int takeUnit() {
    return idle.remove();
  }

  Job takeJob(long now) {
    Job job = queue.remove();
    waited += now - job.arrived();
    messages++;
    cells += job.message().cells();
    return job;
  }

  void worked(int unit, long clocks) {
    busy[unit - first] += clocks;
  }

  void release(int unit) {
    idle.add(unit);
  }

  /** Ends the run, and lets go of the jobs that still wait. */
  void close(long now) {
    while (!queue.isEmpty()) {
      waited += now - queue.remove().arrived();
    }
  }

  /** Sums up the closed stations of one block. */
  static Statistics.Load load(Station[] stations, long clocks) {
    long messages = 0;
    long cells = 0;
    List<Long> busy = new ArrayList<>();
    List<Statistics.QueueDepth> queues = new ArrayList<>();
    for (Station station : stations) {
      messages += station.messages;
      cells += station.cells;
      Arrays.stream(station.busy).forEach(busy::add);
      queues.add(new Statistics.QueueDepth(station.waited / Math.max(clocks, 1), station.peak));
    }
    return new Statistics.Load(messages, cells, List.copyOf(busy), List.copyOf(queues));
  }
}
