package pek.traces.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/** A saved trace or statistics, compressed or not, read within the limits of both. */
public final class JsonInput implements Closeable {
  private static final int DEEPEST = 64;

  /** Of a string that is kept. One that is passed over may have any length. */
  private static final int LONGEST_STRING = 1 << 24;

  private static final int LONGEST_KEY = 50_000;
  private static final int LONGEST_NUMBER = 1000;

  private final Decompressed bytes;
  private final JsonParser parser;

  /** Leaves the stream open. */
  public JsonInput(InputStream in) throws IOException {
    StreamReadConstraints limits =
        StreamReadConstraints.builder()
            .maxNestingDepth(DEEPEST)
            .maxStringLength(LONGEST_STRING)
            .maxNameLength(LONGEST_KEY)
            .maxNumberLength(LONGEST_NUMBER)
            .build();
    bytes = new Decompressed(in);
    parser = JsonFactory.builder().streamReadConstraints(limits).build().createParser(bytes);
  }

  public JsonParser parser() {
    return parser;
  }

  /** Whether the parser has asked for more than there is. */
  public boolean isExhausted() {
    return bytes.isExhausted();
  }

  /** Names the cause if the parser has failed at a limit or an encoding, and not at the syntax. */
  public void refuseUnlessSyntax(JsonProcessingException failure) throws DamagedJsonException {
    int depth = parser.getParsingContext().getNestingDepth();
    if (failure instanceof StreamConstraintsException) {
      throw new DamagedJsonException(
          parser.currentLocation(),
          depth >= DEEPEST
              ? "the JSON is nested more than " + DEEPEST + " deep"
              : "this is too long: a string may have %s characters, a key %s and a number %s"
                  .formatted(LONGEST_STRING, LONGEST_KEY, LONGEST_NUMBER));
    }
    // Jackson has no exception of its own for this. A file that does not even start as JSON is
    // more likely an image than text.
    if (depth > 0 && failure.getOriginalMessage().startsWith("Invalid UTF-8")) {
      throw new DamagedJsonException(
          parser.currentLocation(),
          "this is not valid UTF-8: the file seems to have been saved in another encoding;"
              + " save it as UTF-8, as pek wrote it");
    }
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
