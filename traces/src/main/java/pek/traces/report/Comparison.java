package pek.traces.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import pek.microcode.Unit;
import pek.traces.text.Figures;

/** Two runs' statistics side by side. */
public final class Comparison {
  private static final int MOST_ROWS = 15;
  private static final String NONE = "-";

  private final SavedStatistics a;
  private final SavedStatistics b;
  private final StringJoiner text = new StringJoiner("\n");

  private Comparison(SavedStatistics a, SavedStatistics b) {
    this.a = a;
    this.b = b;
  }

  /** The tables, with the change from the first run to the second. */
  public static String render(SavedStatistics a, SavedStatistics b) {
    return new Comparison(a, b).render();
  }

  private String render() {
    Section runs = new Section("<<<").row("", "A", "B").row("File", a.name, b.name);
    label(runs, "Goal", "goal");
    label(runs, "Model", "model");
    label(runs, "Outcome", "outcome");
    label(runs, "Partial: from", "partial.from");
    label(runs, "Partial: to", "partial.to");
    add(runs);
    Section totals = table("Totals");
    row(totals, "steps", "steps");
    row(totals, "simulated time", "timeNs");
    row(totals, "  of it waits", "waitNs");
    row(totals, "inferences", "inferences");
    row(totals, "KLIPS", "klips");
    row(totals, "host calls", "hostCalls");
    row(totals, "coprocessor starts", "coprocessor.starts");
    add(totals);
    Section modules = table("Steps that use");
    for (Unit unit : Unit.values()) {
      row(modules, unit.label(), "modules." + unit.key() + ".steps");
    }
    for (String things : List.of("two", "three", "four")) {
      row(modules, things + " things at once", "parallelism.all." + things);
    }
    add(modules);
    Section marks = table("High-water marks");
    for (HighWater.Part part : HighWater.Part.values()) {
      row(marks, part.label, "highWater." + part.key() + ".used");
    }
    add(marks);
    add(profile("Time by predicate", "predicates"));
    add(profile("Time by PEK instruction", "instructions"));
    return text.toString();
  }

  private void add(Section section) {
    if (!section.lines.isEmpty()) {
      text.add(TextReport.text(section));
    }
  }

  private static Section table(String title) {
    return new Section("<>>>", title, "A", "B", "change");
  }

  private void label(Section table, String name, String path) {
    if (a.text(path) != null || b.text(path) != null) {
      table.row(name, Objects.toString(a.text(path), NONE), Objects.toString(b.text(path), NONE));
    }
  }

  private void row(Section table, String name, String path) {
    row(table, name, path, a.number(path), b.number(path));
  }

  private static void row(Section table, String name, String path, Double first, Double second) {
    if (first != null || second != null) {
      table.row(name, figure(path, first), figure(path, second), change(first, second));
    }
  }

  /** The rows that differ most. */
  private Section profile(String title, String key) {
    Map<String, Double> first = a.times(key);
    Map<String, Double> second = b.times(key);
    Map<String, Double> gaps = new LinkedHashMap<>(first);
    second.forEach((name, ns) -> gaps.put(name, Math.abs(ns - first.getOrDefault(name, 0.0))));
    List<String> names = new ArrayList<>(gaps.keySet());
    names.sort((x, y) -> Double.compare(gaps.get(y), gaps.get(x)));
    Section table = table(title);
    for (String name : names.subList(0, Math.min(MOST_ROWS, names.size()))) {
      row(table, name, "timeNs", first.get(name), second.get(name));
    }
    return names.size() > MOST_ROWS
        ? table.note("These differ most, of " + Figures.grouped(names.size()) + ".")
        : table;
  }

  private static String figure(String path, Double value) {
    if (value == null) {
      return NONE;
    }
    if (path.equals("klips")) {
      return Figures.decimal(value, 1);
    }
    long count = value.longValue();
    return path.endsWith("Ns") ? Figures.time(count) : Figures.grouped(count);
  }

  private static String change(Double first, Double second) {
    if (first == null || second == null || first == 0 || first.equals(second)) {
      return first != null && first.equals(second) ? "=" : "";
    }
    return (second > first ? "+" : "-")
        + Figures.decimal(Math.abs(100 * (second - first) / first), 1)
        + "%";
  }
}
