package pek.grim.report;

import static pek.grim.report.Table.count;
import static pek.grim.report.Table.format;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import pek.grim.machine.Block;
import pek.grim.machine.Configuration;
import pek.grim.machine.Statistics;
import pek.grim.machine.Sweep.Curve;
import pek.grim.machine.Sweep.Point;

/** The curves of a sweep, one or more, as tables and as data. */
public final class SweepReport {
  private static final String FORMAT = "pek-grim-sweep";

  private SweepReport() {}

  /** A table for each curve. */
  public static String text(List<Curve> curves) {
    StringJoiner out = new StringJoiner("\n");
    for (Curve curve : curves) {
      out.add(title(curve) + ": " + caption(curve) + "\n" + table(curve).text());
    }
    return out.toString();
  }

  /** A row for each run. */
  public static String csv(List<Curve> curves) {
    StringBuilder out =
        new StringBuilder("format,version,streams,units,mu,up,gdp,networks,clocks,speedUp,traffic");
    for (Block block : Block.values()) {
      out.append(',').append(block.key()).append("Percent");
    }
    for (Curve curve : curves) {
      for (Point point : curve.points()) {
        Statistics run = point.statistics();
        Configuration machine = run.configuration();
        out.append(format("\n%s,%d,", FORMAT, Json.VERSION))
            .append(format("%b,%d,%d,", curve.streams(), point.units(), machine.mu()))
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
  public static String json(List<Curve> curves) {
    return Json.document(
        json -> {
          Json.format(json, FORMAT);
          json.writeStringField("goal", curves.get(0).first().goal());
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

  static String title(Curve curve) {
    return curve.streams() ? "With streams" : "Without streams";
  }

  static String caption(Curve curve) {
    Statistics run = curve.first();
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
