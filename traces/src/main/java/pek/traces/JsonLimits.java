package pek.traces;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.InputStream;

/** What the readers of traces and statistics accept. */
final class JsonLimits {
  private static final int DEEPEST = 64;

  /** Of a string that is kept. One that is passed over may have any length. */
  private static final int LONGEST_STRING = 1 << 24;

  private JsonLimits() {}

  static JsonParser parser(InputStream in) throws IOException {
    StreamReadConstraints limits =
        StreamReadConstraints.builder()
            .maxNestingDepth(DEEPEST)
            .maxStringLength(LONGEST_STRING)
            .build();
    return JsonFactory.builder().streamReadConstraints(limits).build().createParser(in);
  }

  /** Says which limit a parser has just refused to pass. */
  static DamagedTraceException refusal(JsonParser json) {
    JsonLocation where = json.currentLocation();
    return new DamagedTraceException(
        where.getLineNr(),
        Math.max(1, where.getColumnNr()),
        json.getParsingContext().getNestingDepth() >= DEEPEST
            ? "the JSON is nested more than " + DEEPEST + " deep"
            : "this string, name or number is longer than any that pek reads");
  }
}
