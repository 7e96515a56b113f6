package pek.grim.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import pek.grim.program.Program;

/** One goal on machines of 1 to 64 units of each kind. */
public final class Sweep {
  public static final int MOST_UNITS = 64;

  /** A run, and how many times as fast it is as the one with a single unit in its curve. */
  public record Point(int units, double speedUp, Statistics statistics) {}

  /** The runs of machines that differ only in size. */
  public record Curve(boolean streams, List<Point> points) {
    /** The run with one unit. */
    public Statistics first() {
      return points.get(0).statistics();
    }

    /** The clocks on one unit over the critical path, which more units cannot share. */
    public double ceiling() {
      return ratio(first().clocks(), first().criticalPath());
    }
  }

  private final Program program;
  private final List<Curve> curves = new ArrayList<>();
  private volatile Simulation running;
  private volatile boolean interrupted;

  /** Starts with no curve. */
  public Sweep(Program program) {
    this.program = program;
  }

  /**
   * Adds a curve, unless a run is cut short, since its clocks would mean nothing.
   *
   * @param machines the machine for a number of units
   * @return the last run
   */
  public Statistics measure(IntFunction<Configuration> machines) {
    List<Point> points = new ArrayList<>();
    Statistics run = null;
    for (int units = 1; units <= MOST_UNITS; units *= 2) {
      running = new Simulation(program, machines.apply(units));
      if (interrupted) {
        running.interrupt();
      }
      run = running.run(solution -> {});
      if (run.stop() != null) {
        return run;
      }
      Statistics first = points.isEmpty() ? run : points.get(0).statistics();
      points.add(new Point(units, ratio(first.clocks(), run.clocks()), run));
    }
    curves.add(new Curve(run.configuration().streams(), List.copyOf(points)));
    return run;
  }

  /** Makes {@link #measure} return soon. Any thread may call it. */
  public void interrupt() {
    interrupted = true;
    Simulation simulation = running;
    if (simulation != null) {
      simulation.interrupt();
    }
  }

  private static double ratio(long before, long after) {
    return after == 0 ? 1 : (double) before / after;
  }

  /** The curves that have been measured to the end. */
  public List<Curve> curves() {
    return List.copyOf(curves);
  }
}
