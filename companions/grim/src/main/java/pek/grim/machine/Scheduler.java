package pek.grim.machine;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import pek.grim.count.Meter;
import pek.grim.machine.Station.Job;
import pek.grim.program.Solution;

/**
 * The discrete-event loop. A unit's job is worked out when it starts, and what it sends leaves when
 * the clocks charged so far have passed. Events of one clock happen in the order in which they were
 * made, so a run is the same every time, and no message overtakes a notice that was sent before it.
 */
final class Scheduler {
  /** The machine whose time this keeps. */
  interface Hardware {
    /** Does a job, and charges the meter for it. */
    void serve(Block block, int unit, Message message);

    void deliver(Solution solution);

    boolean isStopped();
  }

  private sealed interface Action permits Arrival, Release, Delivery {}

  private record Arrival(Block block, Job job) implements Action {}

  private record Release(Station station, int unit) implements Action {}

  private record Delivery(Solution solution) implements Action {}

  private record Event(long clock, long order, Action action) implements Comparable<Event> {
    @Override
    public int compareTo(Event other) {
      return clock != other.clock
          ? Long.compare(clock, other.clock)
          : Long.compare(order, other.order);
    }
  }

  private final PriorityQueue<Event> events = new PriorityQueue<>();
  private final Map<Block, Station[]> stations = new EnumMap<>(Block.class);
  private final Meter meter;
  private final List<Observer> observers;
  private long now;
  private long order;
  private long end;
  private long path;
  private long criticalPath;
  private int lastGdp = -1;

  Scheduler(Configuration configuration, Meter meter, List<Observer> observers) {
    this.meter = meter;
    this.observers = observers;
    for (Block block : Block.values()) {
      // A result must reach the process table that waits for it, so each GDP has its own queue.
      int units = configuration.count(block);
      Station[] group = new Station[block == Block.GDP ? units : 1];
      Arrays.setAll(group, i -> new Station(block, i, units / group.length));
      stations.put(block, group);
    }
  }

  /** The clock that the present job has reached. */
  long clock() {
    return now + meter.clocks();
  }

  /** The clock at which the last job that has started ends. */
  long end() {
    return end;
  }

  long criticalPath() {
    return criticalPath;
  }

  void send(Block block, Message message) {
    schedule(new Arrival(block, new Job(message, clock(), path + meter.clocks())));
  }

  void deliver(Solution solution) {
    schedule(new Delivery(solution));
  }

  private void schedule(Action action) {
    events.add(new Event(clock(), order++, action));
  }

  /** Runs until nothing is left to do, or the hardware stops. */
  void run(Hardware hardware) {
    while (!events.isEmpty() && !hardware.isStopped()) {
      Event event = events.remove();
      now = event.clock();
      if (event.action() instanceof Arrival arrival) {
        Station station = route(arrival.block(), arrival.job().message());
        station.enqueue(arrival.job());
        start(station, hardware);
      } else if (event.action() instanceof Release release) {
        release.station().release(release.unit());
        start(release.station(), hardware);
      } else {
        hardware.deliver(((Delivery) event.action()).solution());
      }
    }
  }

  /** Ends a run. Jobs under way finish, so the solutions that they have found are not lost. */
  void close(Hardware hardware) {
    for (Station[] group : stations.values()) {
      for (Station station : group) {
        station.close(end);
      }
    }
    while (!events.isEmpty()) {
      if (events.remove().action() instanceof Delivery delivery) {
        hardware.deliver(delivery.solution());
      }
    }
  }

  Map<Block, Statistics.Load> loads() {
    Map<Block, Statistics.Load> loads = new EnumMap<>(Block.class);
    stations.forEach((block, group) -> loads.put(block, Station.load(group, end)));
    return Collections.unmodifiableMap(loads);
  }

  /** A message that any GDP can take goes to the one with least to do; equals take turns. */
  private Station route(Block block, Message message) {
    Station[] group = stations.get(block);
    if (group.length == 1) {
      return group[0];
    }
    if (message.home() >= 0) {
      return group[message.home()];
    }
    Station best = group[(lastGdp + 1) % group.length];
    for (int i = 2; i <= group.length && best.backlog() > 0; i++) {
      Station other = group[(lastGdp + i) % group.length];
      best = other.backlog() < best.backlog() ? other : best;
    }
    lastGdp = best.first;
    return best;
  }

  private void start(Station station, Hardware hardware) {
    if (!station.canStart()) {
      return;
    }
    int unit = station.takeUnit();
    Job job = station.takeJob(now);
    path = job.path();
    meter.reset();
    hardware.serve(station.block, unit, job.message());
    station.worked(unit, meter.clocks());
    schedule(new Release(station, unit));
    end = Math.max(end, clock());
    criticalPath = Math.max(criticalPath, path + meter.clocks());
    for (Observer observer : observers) {
      observer.job(station.block, unit, job.message(), now, now - job.arrived(), meter.clocks());
    }
  }
}
