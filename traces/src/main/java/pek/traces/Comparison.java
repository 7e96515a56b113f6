package pek.traces;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import pek.microcode.Unit;

/** Two runs' statistics side by side. */
public final class Comparison {
  private static final int MOST_ROWS = 15;
  private static final String NONE = "-";

  private final Side a;
  private final Side b;
  private final StringJoiner text = new StringJoiner("\n");

  /** One file of statistics, as its values by their paths. */
  public record Side(String name, Map<String, String> values) {
    /**
     * Reads the {@code pek-stats} format.
     *
     * @throws DamagedTraceException with a position, if the file is anything else
     */
    public static Side read(String name, InputStream in) throws IOException {
      try (JsonParser json = JsonLimits.parser(in)) {
        return read(name, json);
      }
    }

    private static Side read(String name, JsonParser json) throws IOException {
      try {
        boolean object = json.nextToken() == JsonToken.START_OBJECT;
        Side side = new Side(name, object ? JsonReport.values(json) : Map.of());
        side.check();
        if (json.nextToken() != null) {
          throw wrong(json.currentTokenLocation(), "more follows the statistics");
        }
        return side;
      } catch (StreamConstraintsException e) {
        throw JsonLimits.refusal(json);
      } catch (JsonProcessingException e) {
        throw wrong(e.getLocation(), "this is not valid JSON");
      }
    }

    private void check() throws DamagedTraceException {
      if (!"pek-stats".equals(values.get("format")) || !"1".equals(values.get("version"))) {
        throw wrong(null, "this is not version 1 of pek-stats, which --stats writes");
      }
      for (String key : List.of("steps", "timeNs")) {
        if (number(key) == null) {
          throw wrong(null, "the statistics need \"" + key + "\" as a number");
        }
      }
    }

    private static DamagedTraceException wrong(JsonLocation where, String message) {
      return where == null
          ? new DamagedTraceException(1, 1, message)
          : new DamagedTraceException(where.getLineNr(), Math.max(1, where.getColumnNr()), message);
    }

    private Double number(String path) {
      try {
        double number = Double.parseDouble(values.getOrDefault(path, NONE));
        return Double.isFinite(number) ? number : null;
      } catch (NumberFormatException e) {
        return null;
      }
    }

    /** A table of the profile, as times by name. */
    private Map<String, Double> times(String table) {
      Map<String, Double> times = new LinkedHashMap<>();
      for (int i = 0; number(table + i + ".timeNs") != null; i++) {
        times.put(values.getOrDefault(table + i + ".name", NONE), number(table + i + ".timeNs"));
      }
      return times;
    }
  }

  private Comparison(Side a, Side b) {
    this.a = a;
    this.b = b;
  }

  /** The tables, with the change from the first run to the second. */
  public static String render(Side a, Side b) {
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
      row(marks, part.label, "highWater." + part.key + ".used");
    }
    add(marks);
    add(profile("Time by predicate", "profile.predicates."));
    add(profile("Time by PEK instruction", "profile.instructions."));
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
    if (a.values.containsKey(path) || b.values.containsKey(path)) {
      table.row(name, a.values.getOrDefault(path, NONE), b.values.getOrDefault(path, NONE));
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
  private Section profile(String title, String path) {
    Map<String, Double> first = a.times(path);
    Map<String, Double> second = b.times(path);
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
