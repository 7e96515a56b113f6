package pek.traces;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import pek.traces.TraceRecord.Damage;
import pek.traces.json.DamagedJsonException;
import pek.traces.json.JsonInput;
import pek.traces.report.Report;

/** Makes a report of a saved trace, in either format, compressed or not, in constant memory. */
public final class TraceReader {
  private final JsonInput input;
  private final JsonParser json;
  private TraceTotals totals;
  private boolean array;

  /** Where the record that is being read starts; null between records. */
  private JsonLocation start;

  private TraceReader(JsonInput input) {
    this.input = input;
    json = input.parser();
  }

  /**
   * Counts the step and host records. A trace that is cut off, even inside a record, gives a report
   * that says so.
   *
   * @throws DamagedJsonException at the first record that is wrong
   */
  public static Report read(InputStream in) throws IOException {
    try (JsonInput input = new JsonInput(in)) {
      return new TraceReader(input).read();
    }
  }

  private Report read() throws IOException {
    try {
      records();
    } catch (Damage e) {
      if (!isCutOff()) {
        throw new DamagedJsonException(start, e.getMessage());
      }
    } catch (JsonProcessingException e) {
      input.refuseUnlessSyntax(e);
      if (!isCutOff()) {
        throw notJson();
      }
    }
    if (totals == null) {
      throw new DamagedJsonException("this is not a pek trace: it has no record");
    }
    return totals.report();
  }

  private boolean isCutOff() {
    return input.isExhausted() && totals != null && (array || !totals.isFinished());
  }

  private void records() throws IOException {
    array = json.nextToken() == JsonToken.START_ARRAY;
    JsonToken token = array ? json.nextToken() : json.currentToken();
    for (; token != null; token = json.nextToken()) {
      if (token == JsonToken.END_ARRAY) {
        continue;
      }
      start = json.currentTokenLocation();
      if (token != JsonToken.START_OBJECT) {
        throw new Damage("expected a record, which is a JSON object");
      }
      TraceRecord record = new TraceRecord(json);
      if (totals == null) {
        totals = new TraceTotals(record);
      } else {
        totals.add(record);
      }
      start = null;
    }
  }

  /** In JSON Lines, a line that lacks its end is to blame and not the next one. */
  private DamagedJsonException notJson() {
    JsonLocation here = json.currentLocation();
    if (totals == null) {
      return new DamagedJsonException(here, TraceTotals.NO_HEADER);
    }
    return !array && start != null && start.getLineNr() != here.getLineNr()
        ? new DamagedJsonException(start, "the trace is damaged: this record has no end")
        : new DamagedJsonException(here, "the trace is damaged: this is not valid JSON");
  }
}
