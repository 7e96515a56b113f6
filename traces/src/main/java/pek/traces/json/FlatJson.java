package pek.traces.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * Statistics as values by their paths, such as {@code modules.alu.steps}, in order. An array's
 * items are named from 0, and a null is left out.
 */
public final class FlatJson {
  /** Enough for a run of 100,000 predicates, while two such files fit a heap of 256 MB. */
  private static final int MOST_VALUES = 500_000;

  /** Of paths and values together. */
  private static final int MOST_CHARACTERS = 1 << 25;

  private final JsonParser json;
  private final BiConsumer<String, String> sink;

  /** The path that is passed over. Null for pek's own text, which is not limited either. */
  private final String skipped;

  private int values;
  private long characters;

  private FlatJson(JsonParser json, String skipped, BiConsumer<String, String> sink) {
    this.json = json;
    this.skipped = skipped;
    this.sink = sink;
  }

  /** Hands over each path and value of an object that pek has just written. */
  public static void forEach(String object, BiConsumer<String, String> sink) {
    try (JsonParser json = new JsonFactory().createParser(object)) {
      json.nextToken();
      new FlatJson(json, null, sink).members("");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads the object that a parser has just opened.
   *
   * @param skipped the path of a part that is not needed, and so may have any size
   * @throws DamagedJsonException if the rest is too large
   */
  public static Map<String, String> read(JsonParser json, String skipped) throws IOException {
    Map<String, String> values = new LinkedHashMap<>();
    new FlatJson(json, skipped, values::put).members("");
    return values;
  }

  private void members(String prefix) throws IOException {
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      json.nextToken();
      value(prefix + name);
    }
  }

  private void value(String path) throws IOException {
    JsonToken token = json.currentToken();
    if (skipped != null) {
      count(path.length() + (token.isScalarValue() ? json.getTextLength() : 0));
    }
    if (path.equals(skipped)) {
      json.skipChildren();
    } else if (token == JsonToken.START_OBJECT) {
      members(path + ".");
    } else if (token == JsonToken.START_ARRAY) {
      for (int i = 0; json.nextToken() != JsonToken.END_ARRAY; i++) {
        value(path + "." + i);
      }
    } else if (token != JsonToken.VALUE_NULL) {
      sink.accept(path, json.getText());
    }
  }

  private void count(int length) throws DamagedJsonException {
    characters += length;
    if (++values > MOST_VALUES || characters > MOST_CHARACTERS) {
      String limit =
          values > MOST_VALUES ? MOST_VALUES + " values" : MOST_CHARACTERS + " characters";
      throw new DamagedJsonException(
          json.currentTokenLocation(), "the statistics have more than " + limit);
    }
  }
}
