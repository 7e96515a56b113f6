package pek.traces.report;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import pek.emulator.Usage;
import pek.microcode.Model;
import pek.microcode.Unit;

/** Adds steps up to {@link Statistics}, whether they come from counters, an observer or a trace. */
public final class Tally {
  private final long[] modules = new long[Unit.values().length];

  /** Steps by the number of things that they do at once. */
  private final long[] unificationSteps = new long[5];

  private final long[] otherSteps = new long[5];
  private long inferences;
  private long timeNs;
  private long waitNs;
  private Usage coprocessor;

  /** Starts at zero. */
  public Tally() {}

  /** Counts steps that use these modules and have these marks. */
  public void add(Set<Unit> units, boolean unification, boolean inference, long steps) {
    int activities = 0;
    for (Unit unit : units) {
      modules[unit.ordinal()] += steps;
      activities |= activity(unit);
    }
    (unification ? unificationSteps : otherSteps)[Integer.bitCount(activities)] += steps;
    inferences += inference ? steps : 0;
  }

  /** Counts simulated time, of which a part was spent waiting. */
  public void addTime(long ns, long waitingNs) {
    timeNs += ns;
    waitNs += waitingNs;
  }

  /** Counts what a coprocessor did, unless that is null. */
  public void addCoprocessor(Usage usage) {
    if (usage != null) {
      coprocessor = coprocessor == null ? usage : coprocessor.plus(usage);
    }
  }

  /** A bit for each of Table 4's four things: memory, register file, branch and trail. */
  private static int activity(Unit unit) {
    return switch (unit) {
      case COMMON_MEMORY, PROCESS_MEMORY, GLOBAL_STACK, HARDWARE_STACK -> 1;
      case REGISTER_FILE -> 2;
      case JUMP, MULTIWAY_JUMP -> 4;
      case TRAIL_STACK -> 8;
      case BYPASS, ALU, CAM -> 0;
    };
  }

  /** The totals so far. */
  public Statistics statistics(Model model, long hostCalls) {
    Map<Unit, Long> used = new EnumMap<>(Unit.class);
    for (Unit unit : Unit.values()) {
      used.put(unit, modules[unit.ordinal()]);
    }
    return new Statistics(
        model,
        timeNs,
        waitNs,
        inferences,
        hostCalls,
        Collections.unmodifiableMap(used),
        row(unificationSteps),
        row(otherSteps),
        coprocessor);
  }

  private static Parallelism row(long[] steps) {
    long all = steps[0] + steps[1] + steps[2] + steps[3] + steps[4];
    return new Parallelism(all, steps[2], steps[3], steps[4]);
  }
}
