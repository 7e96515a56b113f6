package pek.traces.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import pek.microcode.Unit;
import pek.traces.text.Figures;

/** The {@code pek-stats} format. Its layout is also that of the CSV report. */
public final class JsonReport {
  static final String FORMAT = "pek-stats";
  static final int VERSION = 1;

  private JsonReport() {}

  /** The report, indented or else on one line, without a final newline. */
  public static String render(Report report, boolean indented) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      if (indented) {
        Separators separators =
            Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER);
        json.setPrettyPrinter(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new DefaultIndenter("  ", "\n")));
      }
      json.writeStartObject();
      json.writeStringField("format", FORMAT);
      json.writeNumberField("version", VERSION);
      json.writeStringField("model", report.statistics().model().label());
      if (report.goal() != null) {
        json.writeStringField("goal", report.goal());
      }
      run(json, report.ending(), report.part());
      counters(json, report.statistics());
      if (report.highWater() != null) {
        highWater(json, report.highWater());
      }
      profile(json, report.profile(), report.statistics());
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void run(JsonGenerator json, Ending ending, Report.Part part) throws IOException {
    if (ending != null) {
      json.writeStringField("outcome", ending.kind().key());
      if (ending.message() != null) {
        json.writeStringField("message", ending.message());
      }
    }
    if (part != null) {
      json.writeObjectFieldStart("partial");
      json.writeNumberField("from", part.from());
      json.writeNumberField("to", part.to());
      json.writeBooleanField("truncated", part.truncated());
      if (!part.truncated()) {
        json.writeNumberField("runSteps", part.runSteps());
      }
      json.writeEndObject();
    }
  }

  private static void counters(JsonGenerator json, Statistics statistics) throws IOException {
    json.writeNumberField("steps", statistics.steps());
    json.writeNumberField("timeNs", statistics.timeNs());
    json.writeNumberField("waitNs", statistics.waitNs());
    json.writeNumberField("inferences", statistics.inferences());
    decimal(json, "klips", statistics.klips());
    json.writeNumberField("hostCalls", statistics.hostCalls());
    json.writeObjectFieldStart("modules");
    for (Unit unit : Unit.values()) {
      json.writeObjectFieldStart(unit.key());
      json.writeNumberField("steps", statistics.modules().get(unit));
      decimal(json, "percent", statistics.percent(unit));
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeObjectFieldStart("parallelism");
    row(json, "all", statistics.all());
    row(json, "unification", statistics.unification());
    row(json, "other", statistics.other());
    json.writeEndObject();
    if (statistics.coprocessor() != null) {
      json.writeObjectFieldStart("coprocessor");
      json.writeStringField("name", statistics.coprocessor().name());
      for (Map.Entry<String, Long> count : statistics.coprocessor().counts().entrySet()) {
        json.writeNumberField(count.getKey(), count.getValue());
      }
      json.writeEndObject();
    }
  }

  private static void highWater(JsonGenerator json, HighWater highWater) throws IOException {
    json.writeObjectFieldStart("highWater");
    for (HighWater.Mark mark : highWater.marks()) {
      json.writeObjectFieldStart(mark.part().key());
      json.writeNumberField("used", mark.used());
      json.writeNumberField("in1984", mark.in1984());
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeBooleanField("memoryFits1984", highWater.fits());
  }

  private static void profile(JsonGenerator json, Profile profile, Statistics statistics)
      throws IOException {
    json.writeObjectFieldStart("profile");
    rows(json, "predicates", profile.predicates(statistics));
    rows(json, "instructions", profile.instructions(statistics));
    json.writeArrayFieldStart("microwords");
    for (Profile.Entry word : profile.words()) {
      Profile.Site site = word.site();
      json.writeStartObject();
      json.writeNumberField("address", site.address());
      json.writeStringField("word", site.word());
      json.writeStringField("asm", site.asm());
      if (site.source() != null) {
        json.writeStringField("source", site.source());
      }
      json.writeStringField("predicate", site.predicate());
      json.writeStringField("instruction", site.instruction());
      endRow(json, word.steps(), word.timeNs());
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void rows(JsonGenerator json, String name, List<Profile.Row> rows)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (Profile.Row row : rows) {
      json.writeStartObject();
      json.writeStringField("name", row.name());
      endRow(json, row.steps(), row.timeNs());
    }
    json.writeEndArray();
  }

  private static void endRow(JsonGenerator json, long steps, long timeNs) throws IOException {
    json.writeNumberField("steps", steps);
    json.writeNumberField("timeNs", timeNs);
    json.writeEndObject();
  }

  private static void decimal(JsonGenerator json, String name, double value) throws IOException {
    json.writeFieldName(name);
    json.writeNumber(Figures.decimal(value, 3));
  }

  private static void row(JsonGenerator json, String name, Parallelism row) throws IOException {
    json.writeObjectFieldStart(name);
    json.writeNumberField("steps", row.steps());
    json.writeNumberField("two", row.two());
    json.writeNumberField("three", row.three());
    json.writeNumberField("four", row.four());
    json.writeEndObject();
  }
}
