package pek.traces;

import pek.emulator.Usage;
import pek.microcode.Unit;

/** A report for people: the run, then the paper's Tables 3 and 4. */
final class TextReport {
  /** The characters that 100% takes. */
  private static final int BAR_WIDTH = 40;

  /** One to seven eighths of a character. */
  private static final String EIGHTHS = "▏▎▍▌▋▊▉";

  private TextReport() {}

  static String render(Report report) {
    Statistics statistics = report.statistics();
    return heading(report)
        + "\n"
        + totals(statistics)
        + "\n"
        + modules(statistics)
        + "\n"
        + parallelism(statistics)
        + (statistics.coprocessor() == null ? "" : "\n" + coprocessor(statistics));
  }

  private static TextTable heading(Report report) {
    TextTable table = new TextTable("<<");
    if (report.goal() != null) {
      table.row("Goal", oneLine(report.goal()));
    }
    table.row("Model", report.statistics().model().label());
    Ending ending = report.ending();
    if (ending != null) {
      table.row(
          "Outcome", ending.message() == null ? ending.kind().key() : oneLine(ending.message()));
    }
    if (report.part() != null) {
      table.row("Partial", report.part().describe());
    }
    return table;
  }

  /** The user's text, with nothing left in it that a terminal would obey. */
  private static String oneLine(String text) {
    StringBuilder line = new StringBuilder(text);
    for (int i = 0; i < line.length(); i++) {
      if (Character.isISOControl(line.charAt(i))) {
        line.setCharAt(i, ' ');
      }
    }
    return line.toString();
  }

  private static TextTable totals(Statistics s) {
    return new TextTable("<><")
        .row("Steps", Figures.grouped(s.steps()))
        .row("Simulated time", Figures.time(s.timeNs()), ratio(s.timeNs(), s.steps(), "ns a step"))
        .row(
            "  of it waits",
            Figures.time(s.waitNs()),
            "for the prefetch and undo circuits"
                + (s.coprocessor() == null ? "" : " and the coprocessor"))
        .row(
            "Inferences",
            Figures.grouped(s.inferences()),
            ratio(s.steps(), s.inferences(), "steps each"))
        .row("KLIPS", Figures.decimal(s.klips(), 1))
        .row("Host calls", Figures.grouped(s.hostCalls()), "they add no simulated time");
  }

  private static String ratio(long total, long count, String unit) {
    return count == 0 ? "" : Figures.decimal((double) total / count, 1) + " " + unit;
  }

  private static TextTable modules(Statistics statistics) {
    TextTable table = new TextTable("<>><").row("Module utilization", "steps", "share");
    for (Unit unit : Unit.values()) {
      long steps = statistics.modules().get(unit);
      if (unit != Unit.CAM || steps > 0) {
        table.row(
            "  " + unit.label(),
            Figures.grouped(steps),
            share(steps, statistics.steps()),
            bar(statistics.percent(unit)));
      }
    }
    return table;
  }

  private static TextTable coprocessor(Statistics statistics) {
    Usage usage = statistics.coprocessor();
    TextTable table = new TextTable("<>>").row("Coprocessor", oneLine(usage.name()));
    for (String counter : usage.counts().keySet()) {
      long count = usage.count(counter);
      if (counter.equals(Usage.TIME_NS)) {
        table.row("  time", Figures.time(count), share(count, statistics.timeNs()));
      } else {
        table.row("  " + oneLine(counter), Figures.grouped(count));
      }
    }
    return table;
  }

  private static String bar(double percent) {
    int eighths = (int) Math.round(percent / 100 * BAR_WIDTH * 8);
    return "█".repeat(eighths / 8) + (eighths % 8 == 0 ? "" : EIGHTHS.charAt(eighths % 8 - 1));
  }

  private static String parallelism(Statistics statistics) {
    TextTable table =
        new TextTable("<>>>>>").row("Parallelism", "steps", "two", "three", "four", "two or more");
    row(table, "all", statistics.all());
    row(table, "unification", statistics.unification());
    row(table, "other", statistics.other());
    return table + "  How many of these a step uses: memory, register file, branch, trail.\n";
  }

  private static void row(TextTable table, String name, Parallelism row) {
    table.row(
        "  " + name,
        Figures.grouped(row.steps()),
        share(row.two(), row.steps()),
        share(row.three(), row.steps()),
        share(row.four(), row.steps()),
        share(row.two() + row.three() + row.four(), row.steps()));
  }

  private static String share(long part, long whole) {
    return Figures.decimal(Figures.percent(part, whole), 1) + "%";
  }
}
