package pek.traces.report;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import pek.traces.json.DamagedJsonException;
import pek.traces.json.FlatJson;
import pek.traces.json.JsonInput;

/** A file in the {@code pek-stats} format, as its values by their paths. */
public final class SavedStatistics {
  final String name;
  private final Map<String, String> values;

  private SavedStatistics(String name, Map<String, String> values) {
    this.name = name;
    this.values = values;
  }

  /**
   * Reads all but the microwords of the profile, which two runs do not share.
   *
   * @throws DamagedJsonException with a position, if the file is in any other format
   */
  public static SavedStatistics read(String name, InputStream in) throws IOException {
    try (JsonInput input = new JsonInput(in)) {
      JsonParser json = input.parser();
      try {
        boolean object = json.nextToken() == JsonToken.START_OBJECT;
        SavedStatistics saved =
            new SavedStatistics(
                name, object ? FlatJson.read(json, "profile.microwords") : Map.of());
        saved.check();
        if (json.nextToken() != null) {
          throw new DamagedJsonException(
              json.currentTokenLocation(), "more follows the statistics");
        }
        return saved;
      } catch (JsonProcessingException e) {
        input.refuseUnlessSyntax(e);
        throw new DamagedJsonException(e.getLocation(), "this is not valid JSON");
      }
    }
  }

  private void check() throws DamagedJsonException {
    if (!JsonReport.FORMAT.equals(text("format"))) {
      throw new DamagedJsonException("this is not " + JsonReport.FORMAT + ", which --stats writes");
    }
    if (required("version") != JsonReport.VERSION) {
      throw new DamagedJsonException(
          ("the statistics have version " + text("version"))
              + (", but this pek reads version " + JsonReport.VERSION));
    }
    required("steps");
    required("timeNs");
  }

  private double required(String path) throws DamagedJsonException {
    Double number = number(path);
    if (number == null) {
      throw new DamagedJsonException("the statistics need \"" + path + "\" as a number");
    }
    return number;
  }

  /** Null if there is none. */
  String text(String path) {
    return values.get(path);
  }

  /** Null if there is none, or if it is no number. */
  Double number(String path) {
    try {
      double number = Double.parseDouble(values.getOrDefault(path, ""));
      return Double.isFinite(number) ? number : null;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /** A table of the profile, as times by name. */
  Map<String, Double> times(String table) {
    Map<String, Double> times = new LinkedHashMap<>();
    for (int i = 0; ; i++) {
      String row = "profile." + table + "." + i;
      Double ns = number(row + ".timeNs");
      if (ns == null) {
        return times;
      }
      times.put(values.getOrDefault(row + ".name", ""), ns);
    }
  }
}
