package pek.traces.report;

import java.util.Map;
import pek.emulator.Count;
import pek.emulator.Machine;
import pek.emulator.Usage;
import pek.emulator.cam.CamCoprocessor;
import pek.loader.Session;
import pek.microcode.Image;
import pek.microcode.Model;
import pek.microcode.Origin;
import pek.microcode.Unit;
import pek.traces.text.Figures;

/**
 * The counters of some steps. {@code docs/reports.md} defines each.
 *
 * @param timeNs the steps' cycles and waits
 * @param modules for every module, the steps that use it
 * @param coprocessor null for a machine without one
 */
public record Statistics(
    Model model,
    long timeNs,
    long waitNs,
    long inferences,
    long hostCalls,
    Map<Unit, Long> modules,
    Parallelism unification,
    Parallelism other,
    Usage coprocessor) {

  /** The goal's steps so far, from the machine's counters, which cost a run nothing. */
  public static Statistics of(Session session) {
    Machine machine = session.machine();
    Image image = session.image();
    Tally tally = new Tally();
    for (Count count : machine.counts()) {
      Origin origin = image.origin(count.address());
      tally.add(count.word().units(), origin.unification(), origin.inference(), count.steps());
    }
    tally.addTime(machine.timeNs(), machine.waitNs());
    tally.addCoprocessor(machine.coprocessorUsage());
    return tally.statistics(machine.model(), session.hostCalls());
  }

  public long steps() {
    return unification.steps() + other.steps();
  }

  public Parallelism all() {
    return unification.plus(other);
  }

  /** Thousands of inferences in a simulated second; 0 if no time has passed. */
  public double klips() {
    return timeNs == 0 ? 0 : inferences * 1e6 / timeNs;
  }

  /** The share of the steps that use a module. */
  public double percent(Unit unit) {
    return Figures.percent(modules.get(unit), steps());
  }

  /** The main figures on one line. */
  public String summary() {
    String line = Figures.count(steps(), "step") + ", " + Figures.time(timeNs) + " simulated";
    if (inferences > 0) {
      line += ", " + Figures.count(inferences, "inference");
      line += ", " + Figures.decimal(klips(), 1) + " KLIPS";
    }
    if (coprocessor != null) {
      line += ", " + Figures.count(coprocessor.count(Usage.STARTS), "coprocessor start");
      long overflows = coprocessor.count(CamCoprocessor.OVERFLOWS);
      line += overflows == 0 ? "" : ", " + Figures.count(overflows, "overflow");
    }
    return hostCalls == 0 ? line : line + ", " + Figures.count(hostCalls, "host call");
  }
}
