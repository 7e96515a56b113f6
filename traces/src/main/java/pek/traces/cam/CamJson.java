package pek.traces.cam;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import pek.emulator.cam.CamUnit;
import pek.emulator.cam.Pair;
import pek.loader.cam.GraphLayout;

/** The {@code pek-cam} format. */
final class CamJson extends CamReport {
  private final JsonGenerator json;

  CamJson(GraphLayout layout, Writer out) throws IOException {
    super(layout);
    json = new JsonFactory().createGenerator(out);
    json.writeStartObject();
    json.writeStringField("format", "pek-cam");
    json.writeNumberField("version", 1);
  }

  @Override
  void beginTrace() throws IOException {
    json.writeArrayFieldStart("memory");
    for (int at = 1; at <= graph.size(); at++) {
      json.writeStartObject();
      json.writeNumberField("address", at);
      json.writeStringField("tags", graph.type(at).bits());
      json.writeStringField("type", type(at));
      json.writeStringField("information", information(at));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("trace");
  }

  @Override
  void clock() throws IOException {
    json.writeStartObject();
    json.writeNumberField("clock", unit.clocks());
    json.writeStringField("termGraphUnit", unit.termGraphAction());
    json.writeStringField("unificationUnit", unit.unificationAction());
    pairs("fifo1", unit.fifo1());
    pairs("fifo2", unit.fifo2());
    json.writeObjectFieldStart("cam");
    for (Map.Entry<Integer, Integer> word : camWords().entrySet()) {
      json.writeNumberField(word.getKey().toString(), word.getValue());
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void pairs(String name, List<Pair> fifo) throws IOException {
    json.writeArrayFieldStart(name);
    for (Pair pair : fifo) {
      json.writeArray(new int[] {pair.first(), pair.second()}, 0, 2);
    }
    json.writeEndArray();
  }

  @Override
  void endTrace() throws IOException {
    json.writeEndArray();
  }

  @Override
  void result(boolean unifiable, Map<String, String> bindings) throws IOException {
    json.writeBooleanField("unifiable", unifiable);
    json.writeNumberField("clocks", unit.clocks());
    json.writeNumberField("timeNs", unit.clocks() * CamUnit.CLOCK_NS);
    json.writeNumberField("words", graph.size());
    json.writeObjectFieldStart("bindings");
    for (Map.Entry<String, String> binding : bindings.entrySet()) {
      json.writeStringField(binding.getKey(), binding.getValue());
    }
    json.writeEndObject();
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }
}
