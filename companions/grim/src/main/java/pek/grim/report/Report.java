package pek.grim.report;

import static pek.grim.report.Table.count;
import static pek.grim.report.Table.format;
import static pek.grim.report.Table.percent;

import java.util.List;
import pek.grim.count.Population;
import pek.grim.machine.Configuration;
import pek.grim.machine.Statistics;

/** A run's statistics, for people and for programs. */
public final class Report {
  private static final int UNITS_IN_A_ROW = 16;

  private Report() {}

  /** One line, with no newline. */
  public static String summary(Statistics run) {
    return format(
        "%s in %s, %s, on %s",
        several(run.solutions(), "solution"),
        several(run.clocks(), "clock"),
        several(run.totalSteps(), "step"),
        machine(run.configuration()));
  }

  /** The statistics as a JSON document. */
  public static String json(Statistics run) {
    return Json.document(json -> Json.statistics(json, run));
  }

  /** The statistics as tables. */
  public static String text(Statistics run) {
    StringBuilder out = new StringBuilder(summary(run)).append('\n');
    if (run.stop() != null) {
      out.append("The search is not complete: ").append(run.stop().message()).append('\n');
    }
    out.append("Clocks follow from chosen costs: the paper gives no timing.\n");
    for (Table table : List.of(work(run), blocks(run), nodes(run.population()))) {
      out.append('\n').append(table.text());
    }
    out.append("\nEach unit's utilization, in percent\n");
    run.blocks()
        .forEach(
            (block, load) -> {
              for (int unit = 0; unit < load.busy().size(); unit++) {
                if (unit % UNITS_IN_A_ROW == 0) {
                  out.append(format("%-9s", unit == 0 ? block.title() : ""));
                }
                out.append(format("%4.0f", run.percent(load.busy().get(unit))));
                if ((unit + 1) % UNITS_IN_A_ROW == 0 || unit + 1 == load.busy().size()) {
                  out.append('\n');
                }
              }
            });
    return out.toString();
  }

  private static String machine(Configuration machine) {
    return format(
        "%d MU, %d UP, %d GDP, networks %d wide, %s streams",
        machine.mu(),
        machine.up(),
        machine.gdp(),
        machine.networks(),
        machine.streams() ? "with" : "without");
  }

  static String several(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  private static Table work(Statistics run) {
    Table table = new Table(List.of("Clocks", count(run.clocks())));
    table.add(List.of("  on the critical path", count(run.criticalPath())));
    table.add(List.of("Steps", count(run.totalSteps())));
    run.steps().forEach((step, steps) -> table.add(List.of("  " + step.key(), count(steps))));
    table.add(List.of("Inferences", count(run.inferences())));
    table.add(List.of("Most active processes", count(run.population().peakActive())));
    table.add(List.of("Most waiting processes", count(run.population().peakWaiting())));
    table.add(List.of("Network traffic in cells", count(run.traffic())));
    return table;
  }

  private static Table blocks(Statistics run) {
    Table table =
        new Table(
            List.of(
                "Block",
                "Units",
                "Utilization",
                "Busiest",
                "Messages",
                "Cells",
                "Mean queue",
                "Peak queue"));
    run.blocks()
        .forEach(
            (block, load) ->
                table.add(
                    List.of(
                        block.title(),
                        count(load.busy().size()),
                        percent(run.utilization(block)),
                        percent(run.peakUtilization(block)),
                        count(load.messages()),
                        count(load.cells()),
                        format("%.2f", load.meanQueue()),
                        count(load.peakQueue()))));
    return table;
  }

  private static Table nodes(Population nodes) {
    Table table = new Table(List.of("Nodes made", count(nodes.totalMade())));
    nodes.made().forEach((origin, n) -> table.add(List.of("  " + origin.phrase(), count(n))));
    table.add(List.of("Nodes freed", count(nodes.totalFreed())));
    nodes.freed().forEach((fate, n) -> table.add(List.of("  " + fate.phrase(), count(n))));
    table.add(List.of("Nodes left", count(nodes.totalMade() - nodes.totalFreed())));
    table.add(List.of("Most nodes at once", count(nodes.peakNodes())));
    return table;
  }
}
