package pek.grim;

import static pek.grim.Table.count;
import static pek.grim.Table.format;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/** One goal on machines of 1 to 64 units of each kind. */
public final class Sweep {
  static final int MOST_UNITS = 64;

  /** A run, and how many times as fast it is as the one with a single unit in its curve. */
  public record Point(int units, double speedUp, Statistics statistics) {}

  /** The runs of machines that differ only in size. */
  public record Curve(boolean streams, List<Point> points) {
    String title() {
      return streams ? "With streams" : "Without streams";
    }

    /** The clocks on one unit over the critical path, which more units cannot share. */
    double ceiling() {
      Statistics first = points.get(0).statistics();
      return ratio(first.clocks(), first.criticalPath());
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

  /** A table for each curve. */
  public String text() {
    StringJoiner out = new StringJoiner("\n");
    for (Curve curve : curves) {
      out.add(curve.title() + ": " + caption(curve) + "\n" + table(curve).text());
    }
    return out.toString();
  }

  /** A self-contained page with charts and the tables. */
  public String html() {
    return SweepPage.html(program.goalText(), curves);
  }

  /** A row for each run. */
  public String csv() {
    StringBuilder out =
        new StringBuilder("streams,units,mu,up,gdp,networks,clocks,speedUp,traffic");
    for (Block block : Block.values()) {
      out.append(',').append(block.key()).append("Percent");
    }
    for (Curve curve : curves) {
      for (Point point : curve.points()) {
        Statistics run = point.statistics();
        Configuration machine = run.configuration();
        out.append(format("\n%b,%d,%d,", curve.streams(), point.units(), machine.mu()))
            .append(format("%d,%d,%d,", machine.up(), machine.gdp(), machine.networks()))
            .append(format("%d,%.3f,%d", run.clocks(), point.speedUp(), run.traffic()));
        for (Block block : Block.values()) {
          out.append(format(",%.3f", run.utilization(block)));
        }
      }
    }
    return out.append('\n').toString();
  }

  /** Every run's statistics. */
  public String json() {
    return Json.document(
        json -> {
          Json.format(json, "pek-grim-sweep");
          json.writeStringField("goal", program.goalText());
          json.writeArrayFieldStart("runs");
          for (Curve curve : curves) {
            for (Point point : curve.points()) {
              json.writeStartObject();
              json.writeNumberField("units", point.units());
              json.writeNumberField("speedUp", Json.rounded(point.speedUp()));
              json.writeObjectFieldStart("stats");
              Json.statistics(json, point.statistics());
              json.writeEndObject();
              json.writeEndObject();
            }
          }
          json.writeEndArray();
        });
  }

  static String caption(Curve curve) {
    Statistics run = curve.points().get(0).statistics();
    return format(
        "%s; the critical path of %s limits the speed-up to about %.1f",
        Report.several(run.solutions(), "solution"),
        Report.several(run.criticalPath(), "clock"),
        curve.ceiling());
  }

  static Table table(Curve curve) {
    List<String> heading = new ArrayList<>(List.of("MU/UP/GDP/net", "Clocks", "Speed-up"));
    for (Block block : Block.values()) {
      heading.add(block.title().replace("Network", "Net"));
    }
    heading.addAll(List.of("Busiest GDP", "Cells sent"));
    Table table = new Table(heading);
    for (Point point : curve.points()) {
      Statistics run = point.statistics();
      Configuration machine = run.configuration();
      List<String> row = new ArrayList<>();
      row.add(format("%d/%d/%d/%d", machine.mu(), machine.up(), machine.gdp(), machine.networks()));
      row.addAll(List.of(count(run.clocks()), format("%.2f", point.speedUp())));
      for (Block block : Block.values()) {
        row.add(Table.percent(run.utilization(block)));
      }
      row.addAll(List.of(Table.percent(run.peakUtilization(Block.GDP)), count(run.traffic())));
      table.add(row);
    }
    return table;
  }
}
