package pek.grim.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Map;
import pek.grim.count.Cost;
import pek.grim.count.Population;
import pek.grim.machine.Block;
import pek.grim.machine.Configuration;
import pek.grim.machine.Statistics;

/** The JSON that statistics, sweeps and traces have in common. */
final class Json {
  /** Writes the fields of an object. */
  interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  static final int VERSION = 1;

  private Json() {}

  /** A generator that leaves flushing and closing the writer to its owner. */
  static JsonGenerator open(Writer out) {
    try {
      return JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build()
          .createGenerator(out)
          .setRootValueSeparator(null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes an object and a newline. */
  static void line(JsonGenerator json, Fields fields) {
    try {
      json.writeStartObject();
      fields.write(json);
      json.writeEndObject();
      json.writeRaw('\n');
      json.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String document(Fields fields) {
    StringWriter out = new StringWriter();
    line(open(out).useDefaultPrettyPrinter(), fields);
    return out.toString();
  }

  static void format(JsonGenerator json, String name) throws IOException {
    json.writeStringField("format", name);
    json.writeNumberField("version", VERSION);
  }

  static void machine(JsonGenerator json, Configuration machine) throws IOException {
    json.writeObjectFieldStart("machine");
    json.writeNumberField("mu", machine.mu());
    json.writeNumberField("up", machine.up());
    json.writeNumberField("gdp", machine.gdp());
    json.writeNumberField("networks", machine.networks());
    json.writeBooleanField("streams", machine.streams());
    json.writeObjectFieldStart("costs");
    for (Cost cost : Cost.values()) {
      json.writeNumberField(cost.key(), machine.costs().of(cost));
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  static void statistics(JsonGenerator json, Statistics run) throws IOException {
    format(json, "pek-grim-stats");
    json.writeStringField("goal", run.goal());
    json.writeStringField("outcome", outcome(run));
    if (run.stop() != null) {
      json.writeStringField("message", run.stop().message());
    }
    json.writeNumberField("clocks", run.clocks());
    json.writeNumberField("solutions", run.solutions());
    json.writeNumberField("criticalPath", run.criticalPath());
    json.writeNumberField("inferences", run.inferences());
    json.writeNumberField("steps", run.totalSteps());
    counts(json, "stepsByKind", run.steps());
    json.writeNumberField("traffic", run.traffic());
    machine(json, run.configuration());
    json.writeObjectFieldStart("blocks");
    for (Block block : Block.values()) {
      block(json, run, block);
    }
    json.writeEndObject();
    Population population = run.population();
    json.writeObjectFieldStart("nodes");
    json.writeNumberField("made", population.totalMade());
    json.writeNumberField("freed", population.totalFreed());
    json.writeNumberField("peak", population.peakNodes());
    counts(json, "madeBy", population.made());
    counts(json, "freedBy", population.freed());
    json.writeEndObject();
    json.writeObjectFieldStart("processes");
    json.writeNumberField("peakActive", population.peakActive());
    json.writeNumberField("peakWaiting", population.peakWaiting());
    json.writeEndObject();
  }

  /** In the words of PEK's statistics, where those have one. */
  private static String outcome(Statistics run) {
    if (run.stop() == null) {
      return run.solutions() > 0 ? "success" : "failure";
    }
    return switch (run.stop().reason()) {
      case ERROR -> "error";
      case STEP_LIMIT -> "stepLimit";
      case MEMORY_LIMIT -> "memoryLimit";
      case INTERRUPTED -> "interrupted";
    };
  }

  private static void block(JsonGenerator json, Statistics run, Block block) throws IOException {
    Statistics.Load load = run.blocks().get(block);
    json.writeObjectFieldStart(block.key());
    json.writeNumberField("percent", rounded(run.utilization(block)));
    json.writeNumberField("messages", load.messages());
    json.writeNumberField("cells", load.cells());
    json.writeArrayFieldStart("units");
    for (long busy : load.busy()) {
      json.writeStartObject();
      json.writeNumberField("busy", busy);
      json.writeNumberField("percent", rounded(run.percent(busy)));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("queues");
    for (Statistics.QueueDepth queue : load.queues()) {
      json.writeStartObject();
      json.writeNumberField("mean", rounded(queue.mean()));
      json.writeNumberField("peak", queue.peak());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void counts(JsonGenerator json, String name, Map<? extends Enum<?>, Long> counts)
      throws IOException {
    json.writeObjectFieldStart(name);
    for (var count : counts.entrySet()) {
      json.writeNumberField(count.getKey().name().toLowerCase(Locale.ROOT), count.getValue());
    }
    json.writeEndObject();
  }

  static double rounded(double value) {
    return Math.round(value * 1000) / 1000.0;
  }
}
