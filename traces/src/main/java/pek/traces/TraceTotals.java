package pek.traces;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pek.microcode.Model;
import pek.traces.TraceRecord.Damage;
import pek.traces.json.FlatJson;
import pek.traces.report.Ending;
import pek.traces.report.HighWater;
import pek.traces.report.JsonReport;
import pek.traces.report.Profile;
import pek.traces.report.Report;
import pek.traces.report.Tally;

/** Counts a trace's records again, and checks that they make one unbroken run. */
final class TraceTotals {
  static final String NO_HEADER = "this is not a pek trace: it does not start with a header record";

  private final Tally tally = new Tally();
  private final Map<String, Profile.Entry> words = new HashMap<>();
  private final Model model;
  private final String goal;
  private final long from;
  private final long to;
  private long steps;
  private long hostCalls;
  private Report finished;

  TraceTotals(TraceRecord header) {
    if (!header.says("type", "header") || !header.says("format", TraceWriter.FORMAT)) {
      throw new Damage(NO_HEADER);
    }
    if (header.count("version") != TraceWriter.VERSION) {
      throw new Damage(
          "the trace has version "
              + header.count("version")
              + ", but this pek reads version "
              + TraceWriter.VERSION);
    }
    model = model(header.text("model"));
    goal = header.has("goal") ? header.text("goal") : null;
    from = header.has("from") ? header.count("from") : 1;
    to = header.has("to") ? header.count("to") : Long.MAX_VALUE;
    tally.addCoprocessor(header.coprocessor());
  }

  private static Model model(String label) {
    for (Model model : Model.values()) {
      if (model.label().equals(label)) {
        return model;
      }
    }
    throw new Damage("there is no model " + RecordBuffer.quoted(label));
  }

  /** Whether the end record has come. */
  boolean isFinished() {
    return finished != null;
  }

  void add(TraceRecord record) {
    if (isFinished()) {
      throw new Damage("a record follows the end record");
    }
    switch (record.text("type")) {
      case "step" -> step(record);
      case "host" -> hostCalls++;
      case "end" -> end(record.stats());
      case "header" -> throw new Damage("a second header record");
      default -> {} // Output, or a kind of record that a later pek adds.
    }
  }

  private void step(TraceRecord record) {
    if (record.count("step") != from + steps) {
      throw new Damage("expected step " + (from + steps) + ", not step " + record.count("step"));
    }
    long ns = record.count("ns");
    if (record.count("waitNs") > ns) {
      throw new Damage("the step's \"waitNs\" is more than its \"ns\"");
    }
    tally.add(record.modules(), record.flag("unification"), record.flag("inference"), 1);
    tally.addTime(ns, record.count("waitNs"));
    tally.addCoprocessor(record.coprocessor());
    profile(record);
    steps++;
  }

  private void profile(TraceRecord step) {
    int address = step.smallCount("address");
    String word = step.text("word");
    String key = word + address;
    Profile.Entry sum = words.get(key);
    if (sum == null) {
      sum =
          new Profile.Entry(Profile.Site.of(address, word, step.text("asm"), step.origin()), 0, 0);
    }
    long cycleNs = step.count("ns") - step.count("waitNs");
    words.put(key, new Profile.Entry(sum.site(), sum.steps() + 1, sum.timeNs() + cycleNs));
  }

  private void end(Map<String, String> stats) {
    long runSteps = count(stats, "steps");
    long expected = Math.max(0, Math.min(to, runSteps) - from + 1);
    if (steps != expected) {
      throw new Damage("the trace should have " + expected + " steps, but it has " + steps);
    }
    if (from == 1 && steps == runSteps) {
      Report whole = report(ending(stats), null, highWater(stats));
      compare(whole, stats);
      finished = whole;
    } else {
      finished = report(ending(stats), part(runSteps), null);
    }
  }

  /** The profile is left out: its text has labels in it, which the run may have defined anew. */
  private void compare(Report report, Map<String, String> stats) {
    Profile none = new Profile(List.of());
    Report counters =
        new Report(goal, report.statistics(), report.ending(), null, none, report.highWater());
    FlatJson.forEach(
        JsonReport.render(counters, false),
        (path, counted) -> {
          String stated = stats.get(path);
          if (!path.startsWith("profile.") && !agree(counted, stated)) {
            throw new Damage(
                ("the records give " + path + " = " + counted)
                    + (", but the end record has " + (stated == null ? "none" : stated)));
          }
        });
  }

  private static long count(Map<String, String> stats, String path) {
    long count;
    try {
      count = Long.parseLong(stats.get(path));
    } catch (NumberFormatException e) {
      count = -1;
    }
    if (count < 0) {
      throw new Damage("the end record needs \"" + path + "\" as a whole number");
    }
    return count;
  }

  /** The marks cover the loading too, which has no records. Null if the trace has none. */
  private static HighWater highWater(Map<String, String> stats) {
    if (!stats.containsKey("memoryFits1984")) {
      return null;
    }
    List<HighWater.Mark> marks = new ArrayList<>();
    for (HighWater.Part part : HighWater.Part.values()) {
      String path = "highWater." + part.key();
      marks.add(
          new HighWater.Mark(part, count(stats, path + ".used"), count(stats, path + ".in1984")));
    }
    return new HighWater(marks);
  }

  /** A tool that rewrites JSON may spell 10.500 as 10.5. */
  private static boolean agree(String counted, String stated) {
    try {
      return counted.equals(stated)
          || stated != null && new BigDecimal(counted).compareTo(new BigDecimal(stated)) == 0;
    } catch (NumberFormatException e) {
      return false;
    }
  }

  private static Ending ending(Map<String, String> stats) {
    for (Ending.Kind kind : Ending.Kind.values()) {
      if (kind.key().equals(stats.get("outcome"))) {
        return new Ending(kind, stats.get("message"));
      }
    }
    throw new Damage("the end record has no known \"outcome\"");
  }

  /** The report of the records so far. */
  Report report() {
    return isFinished() ? finished : report(null, part(-1), null);
  }

  private Report report(Ending ending, Report.Part part, HighWater highWater) {
    Profile profile = new Profile(new ArrayList<>(words.values()));
    return new Report(goal, tally.statistics(model, hostCalls), ending, part, profile, highWater);
  }

  private Report.Part part(long runSteps) {
    return steps == 0
        ? new Report.Part(0, 0, runSteps)
        : new Report.Part(from, from + steps - 1, runSteps);
  }
}
