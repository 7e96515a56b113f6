package pek.traces.viewer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pek.microcode.Field;
import pek.microcode.PairClass;
import pek.microcode.Tag;
import pek.microcode.TermClass;
import pek.traces.report.Report;
import pek.traces.text.Html;

/** Puts a recording and the viewer's resources into one file. {@code types.js} has the format. */
final class Page {
  private static final Pattern IMPORT = Pattern.compile("(?m)^import [^;]*'\\./(.*)';\n");

  private Page() {}

  static String render(Recording recording, String files, Report report) {
    String title = (files + (report.goal() == null ? "" : "  ?- " + report.goal())).strip();
    // With no < in it, nothing in the JSON can end its element.
    String data = data(recording, title, report).replace("<", "\\u003c");
    String body =
        Html.resource("viewer/body.html")
            + ("<script type=\"application/json\" id=\"recording\">" + data + "</script>\n")
            + ("<script type=\"module\">\n" + script("main.js", new HashSet<>()) + "</script>\n");
    return Html.page("PEK: " + title, "viewer/viewer.css", body);
  }

  /** A module after all that it imports, in one scope. An offline page cannot load modules. */
  private static String script(String name, Set<String> included) {
    if (!included.add(name)) {
      return "";
    }
    StringBuilder script = new StringBuilder();
    Matcher imports = IMPORT.matcher(Html.resource("viewer/" + name));
    while (imports.find()) {
      script.append(script(imports.group(1), included));
    }
    return script + imports.replaceAll("").replace("\nexport ", "\n");
  }

  private static String data(Recording recording, String title, Report report) {
    StringWriter text = new StringWriter();
    JsonFactory factory = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    try (JsonGenerator json = factory.createGenerator(text)) {
      json.writeStartObject();
      json.writeStringField("title", title);
      json.writeStringField("model", report.statistics().model().label());
      json.writeBooleanField("coprocessor", report.statistics().coprocessor() != null);
      json.writeNumberField("from", recording.firstStep());
      json.writeNumberField("runSteps", report.statistics().steps());
      json.writeNumberField("startNs", recording.startNs);
      String message = report.ending().message();
      json.writeStringField("ending", message == null ? report.ending().kind().key() : message);
      json.writeNumberField("block", FirstState.BLOCK);
      hardware(json);
      recording.steps.write(json, "steps");
      recording.writes.write(json, "writes");
      events(json, recording.events);
      recording.sites.write(json);
      recording.state.write(json);
      recording.words.write(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void hardware(JsonGenerator json) throws IOException {
    names(json, "tags", Arrays.asList(Tag.values()));
    names(json, "termClasses", Arrays.asList(TermClass.values()));
    names(json, "pairClasses", Arrays.asList(PairClass.values()));
    json.writeArrayFieldStart("fields");
    for (Field field : Field.values()) {
      json.writeStartObject();
      json.writeStringField("name", field.label());
      json.writeNumberField("shift", field.shift());
      json.writeNumberField("width", field.width());
      json.writeStringField("meaning", field.meaning());
      names(json, "values", field == Field.IMM_TAG ? List.of(Tag.values()) : field.operations());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void names(JsonGenerator json, String key, List<?> constants) throws IOException {
    json.writeArrayFieldStart(key);
    for (Object constant : constants) {
      json.writeString(constant.toString());
    }
    json.writeEndArray();
  }

  private static void events(JsonGenerator json, List<Recording.Event> events) throws IOException {
    json.writeArrayFieldStart("events");
    for (Recording.Event event : events) {
      json.writeStartObject();
      json.writeNumberField("step", event.step());
      json.writeStringField("kind", event.kind());
      json.writeStringField("text", event.text());
      json.writeNumberField("writesEnd", event.writesEnd());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
