package pek.traces;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.InputStream;
import pek.traces.TraceRecord.Damage;

/** Makes a report of a saved trace, in either format, compressed or not, in constant memory. */
public final class TraceReader {
  private final TraceInput input;
  private final JsonParser json;
  private TraceTotals totals;
  private boolean array;

  /** Where the record that is being read starts; null between records. */
  private JsonLocation start;

  private TraceReader(TraceInput input, JsonParser json) {
    this.input = input;
    this.json = json;
  }

  /**
   * Counts the step and host records. A trace that is cut off, even inside a record, gives a report
   * that says so.
   *
   * @throws DamagedTraceException at the first record that is wrong
   */
  public static Report read(InputStream in) throws IOException {
    TraceInput input = new TraceInput(in);
    try (JsonParser json = JsonLimits.parser(input)) {
      return new TraceReader(input, json).read();
    }
  }

  private Report read() throws IOException {
    try {
      records();
    } catch (StreamConstraintsException e) {
      throw JsonLimits.refusal(json);
    } catch (Damage | JsonProcessingException e) {
      boolean cutOff = input.isExhausted() && totals != null && (array || !totals.isFinished());
      if (!cutOff) {
        throw e instanceof Damage ? damaged(start, e.getMessage()) : notJson();
      }
    }
    if (totals == null) {
      throw new DamagedTraceException(1, 1, "this is not a pek trace: it has no record");
    }
    return totals.report();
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
  private DamagedTraceException notJson() {
    JsonLocation here = json.currentLocation();
    if (totals == null) {
      return damaged(here, "this is not a pek trace: it does not start with a header record");
    }
    return !array && start != null && start.getLineNr() != here.getLineNr()
        ? damaged(start, "the trace is damaged: this record has no end")
        : damaged(here, "the trace is damaged: this is not valid JSON");
  }

  private static DamagedTraceException damaged(JsonLocation where, String message) {
    return new DamagedTraceException(where.getLineNr(), Math.max(1, where.getColumnNr()), message);
  }
}
