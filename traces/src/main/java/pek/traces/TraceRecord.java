package pek.traces;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonParser.NumberType;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import pek.emulator.Usage;
import pek.microcode.Origin;
import pek.microcode.Unit;
import pek.traces.json.FlatJson;

/** What a report needs of one record, whose members may come in any order. */
final class TraceRecord {
  /** The record is valid JSON, and yet wrong. */
  static final class Damage extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Damage(String message) {
      super(message);
    }
  }

  private static final Set<String> SOURCES =
      Set.of("source", "assembly", "caller", "instruction", "clause");

  private static final int MOST_MEMBERS = 10_000;

  private final Map<String, Object> members = new LinkedHashMap<>();
  private Set<Unit> modules;
  private Map<String, String> stats;
  private Usage coprocessor;

  /** Reads the object that the parser has just opened. */
  TraceRecord(JsonParser json) throws IOException {
    this(json, false);
  }

  /** The text of a whole record is the program's output, which may have any length. */
  private TraceRecord(JsonParser json, boolean nested) throws IOException {
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      if (members.size() >= MOST_MEMBERS) {
        throw new Damage("the record has more than " + MOST_MEMBERS + " members");
      }
      JsonToken token = json.nextToken();
      if (token == JsonToken.START_ARRAY && name.equals("modules")) {
        modules = EnumSet.noneOf(Unit.class);
        while (json.nextToken() != JsonToken.END_ARRAY) {
          modules.add(unit(json.getText()));
        }
      } else if (token == JsonToken.START_OBJECT && name.equals("stats")) {
        stats = FlatJson.read(json, "profile");
      } else if (token == JsonToken.START_OBJECT && name.equals("coprocessor")) {
        coprocessor = new TraceRecord(json).asUsage();
      } else if (token == JsonToken.START_OBJECT && SOURCES.contains(name)) {
        members.put(name, new TraceRecord(json, true));
      } else if (token == JsonToken.VALUE_NUMBER_INT
          && json.getNumberType() != NumberType.BIG_INTEGER) {
        members.put(name, json.getLongValue());
      } else if (token == JsonToken.VALUE_STRING && (nested || !name.equals("text"))) {
        members.put(name, json.getText());
      } else if (token.isBoolean()) {
        members.put(name, json.getBooleanValue());
      } else {
        json.skipChildren();
      }
    }
  }

  private Usage asUsage() {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (String counter : members.keySet()) {
      if (!counter.equals("name")) {
        counts.put(counter, count(counter));
      }
    }
    return new Usage(text("name"), counts);
  }

  /** The coprocessor's counters, or null. */
  Usage coprocessor() {
    return coprocessor;
  }

  /** Where a step's word came from. */
  Origin origin() {
    if (!(members.get("source") instanceof TraceRecord source)) {
      return Origin.UNKNOWN;
    }
    return new Origin(
        source.place("assembly"),
        source.place("caller"),
        source.place("instruction"),
        source.place("clause"),
        flag("unification"),
        flag("inference"),
        false);
  }

  private Origin.Place place(String level) {
    return members.get(level) instanceof TraceRecord place
        ? new Origin.Place(
            place.text("file"),
            place.smallCount("line"),
            place.has("text") ? place.text("text") : "")
        : null;
  }

  private static Unit unit(String key) {
    for (Unit unit : Unit.values()) {
      if (unit.key().equals(key)) {
        return unit;
      }
    }
    throw new Damage("there is no module " + RecordBuffer.quoted(key));
  }

  boolean has(String name) {
    return members.containsKey(name);
  }

  boolean says(String name, String text) {
    return text.equals(members.get(name));
  }

  String text(String name) {
    if (members.get(name) instanceof String text) {
      return text;
    }
    throw lacks(name, "a string");
  }

  long count(String name) {
    if (members.get(name) instanceof Long count && count >= 0) {
      return count;
    }
    throw lacks(name, "a whole number");
  }

  int smallCount(String name) {
    if (count(name) > Integer.MAX_VALUE) {
      throw lacks(name, "a whole number below 2^31");
    }
    return (int) count(name);
  }

  boolean flag(String name) {
    if (members.get(name) instanceof Boolean flag) {
      return flag;
    }
    throw lacks(name, "true or false");
  }

  Set<Unit> modules() {
    if (modules == null) {
      throw lacks("modules", "an array");
    }
    return modules;
  }

  /** The end record's statistics by their paths, without the profile. */
  Map<String, String> stats() {
    if (stats == null) {
      throw lacks("stats", "an object");
    }
    return stats;
  }

  private static Damage lacks(String name, String what) {
    return new Damage("the record needs \"" + name + "\" as " + what);
  }
}
