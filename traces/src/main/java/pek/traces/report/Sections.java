package pek.traces.report;

import static pek.traces.text.Figures.grouped;
import static pek.traces.text.Figures.percent;
import static pek.traces.text.Figures.share;
import static pek.traces.text.Figures.time;

import java.util.ArrayList;
import java.util.List;
import pek.emulator.Usage;
import pek.microcode.Unit;
import pek.traces.text.Figures;

/** What a report tells people: the run, the paper's Tables 3 and 4, the memories, the profile. */
final class Sections {
  private Sections() {}

  /** Names and values that say which run this was. */
  static Section heading(Report report) {
    Section table = new Section("<<");
    if (report.goal() != null) {
      table.row("Goal", report.goal());
    }
    table.row("Model", report.statistics().model().label());
    Ending ending = report.ending();
    if (ending != null) {
      table.row("Outcome", ending.message() == null ? ending.kind().key() : ending.message());
    }
    if (report.part() != null) {
      table.row("Partial", report.part().describe());
    }
    return table;
  }

  /** Names, values and remarks. */
  static Section totals(Statistics s) {
    return new Section("<><")
        .row("Steps", grouped(s.steps()), "")
        .row("Simulated time", time(s.timeNs()), ratio(s.timeNs(), s.steps(), "ns a step"))
        .row(
            "  of it waits",
            time(s.waitNs()),
            "for the prefetch and undo circuits"
                + (s.coprocessor() == null ? "" : " and the coprocessor"))
        .row("Inferences", grouped(s.inferences()), ratio(s.steps(), s.inferences(), "steps each"))
        .row("KLIPS", Figures.decimal(s.klips(), 1), "")
        .row("Host calls", grouped(s.hostCalls()), "they add no simulated time");
  }

  private static String ratio(long total, long count, String unit) {
    return count == 0 ? "" : Figures.decimal((double) total / count, 1) + " " + unit;
  }

  /** The other tables. Those of the profile have at most so many rows, and one for the rest. */
  static List<Section> tables(Report report, int most) {
    Statistics statistics = report.statistics();
    List<Section> tables = new ArrayList<>(List.of(modules(statistics), parallelism(statistics)));
    if (statistics.coprocessor() != null) {
      tables.add(coprocessor(statistics));
    }
    if (report.highWater() != null) {
      tables.add(highWater(report));
    }
    Profile profile = report.profile();
    tables.add(profile("By predicate", profile.predicates(statistics), statistics, most));
    tables.add(profile("By PEK instruction", profile.instructions(statistics), statistics, most));
    tables.add(microwords(profile.words(), statistics, most));
    return tables;
  }

  private static Section modules(Statistics statistics) {
    Section table = new Section("<>>", "Module utilization", "steps", "share");
    for (Unit unit : Unit.values()) {
      long steps = statistics.modules().get(unit);
      if (unit != Unit.CAM || steps > 0) {
        table.bar(
            statistics.percent(unit),
            unit.label(),
            grouped(steps),
            share(steps, statistics.steps()));
      }
    }
    return table;
  }

  private static Section parallelism(Statistics statistics) {
    Section table =
        new Section("<>>>>>", "Parallelism", "steps", "two", "three", "four", "two or more");
    row(table, "all", statistics.all());
    row(table, "unification", statistics.unification());
    row(table, "other", statistics.other());
    return table.note("How many of these a step uses: memory, register file, branch, trail.");
  }

  private static void row(Section table, String name, Parallelism row) {
    table.row(
        name,
        grouped(row.steps()),
        share(row.two(), row.steps()),
        share(row.three(), row.steps()),
        share(row.four(), row.steps()),
        share(row.two() + row.three() + row.four(), row.steps()));
  }

  private static Section coprocessor(Statistics statistics) {
    Usage usage = statistics.coprocessor();
    Section table = new Section("<>>", "Coprocessor", usage.name());
    for (String counter : usage.counts().keySet()) {
      long count = usage.count(counter);
      if (counter.equals(Usage.TIME_NS)) {
        table.row("time", time(count), share(count, statistics.timeNs()));
      } else {
        table.row(counter, grouped(count));
      }
    }
    return table;
  }

  private static Section highWater(Report report) {
    Section table = new Section("<>>>", "High-water marks", "words", "in 1984", "share");
    for (HighWater.Mark mark : report.highWater().marks()) {
      table.bar(
          percent(mark.used(), mark.in1984()),
          mark.part().label,
          grouped(mark.used()),
          grouped(mark.in1984()),
          share(mark.used(), mark.in1984()));
    }
    return table.note(report.highWater().verdict(report));
  }

  private static Section profile(String title, List<Profile.Row> rows, Statistics all, int most) {
    Section table = new Section("<>>>", title, "steps", "time", "share");
    long steps = 0;
    long ns = 0;
    for (int i = 0; i < rows.size(); i++) {
      Profile.Row row = rows.get(i);
      if (i < most || rows.size() == most + 1) {
        row(table, row, all);
      } else {
        steps += row.steps();
        ns += row.timeNs();
      }
    }
    if (ns > 0) {
      row(table, new Profile.Row(grouped(rows.size() - most) + " more", steps, ns), all);
    }
    return table;
  }

  private static void row(Section table, Profile.Row row, Statistics all) {
    long ns = row.timeNs();
    table.bar(
        percent(ns, all.timeNs()),
        row.name(),
        grouped(row.steps()),
        time(ns),
        share(ns, all.timeNs()));
  }

  private static Section microwords(List<Profile.Entry> words, Statistics all, int most) {
    Section table = new Section("<>>><<", "By microword", "steps", "time", "share", "in", "word");
    for (Profile.Entry word : words.subList(0, Math.min(most, words.size()))) {
      table.row(
          Integer.toString(word.site().address()),
          grouped(word.steps()),
          time(word.timeNs()),
          share(word.timeNs(), all.timeNs()),
          word.site().instruction(),
          word.site().asm());
    }
    return words.size() <= most
        ? table
        : table.note("JSON and CSV have all " + grouped(words.size()) + " words that ran.");
  }
}
