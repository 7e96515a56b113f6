package pek.traces.viewer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pek.assembler.disassembly.Disassembler;
import pek.loader.Session;
import pek.microcode.Image;
import pek.microcode.Microword;
import pek.microcode.Origin;
import pek.microcode.Unit;
import pek.terms.source.SourceFile;

/** The microwords that a window executes, each with its places in the sources, and those texts. */
final class Sites {
  private final Session session;
  private final Map<Placed, Integer> numbers = new HashMap<>();
  private final List<Placed> sites = new ArrayList<>();
  private final List<Origin> origins = new ArrayList<>();
  private final List<SourceFile> files = new ArrayList<>();

  private record Placed(int address, Microword word) {}

  Sites(Session session) {
    this.session = session;
  }

  int number(int address, Microword word) {
    return numbers.computeIfAbsent(
        new Placed(address, word),
        placed -> {
          sites.add(placed);
          origins.add(session.image().origin(address));
          return sites.size() - 1;
        });
  }

  void write(JsonGenerator json) throws IOException {
    Image image = session.image();
    Disassembler disassembler = new Disassembler(image);
    json.writeArrayFieldStart("sites");
    for (int i = 0; i < sites.size(); i++) {
      Placed site = sites.get(i);
      json.writeStartObject();
      json.writeNumberField("address", site.address);
      json.writeStringField("word", site.word.hex());
      json.writeStringField("asm", disassembler.word(site.word));
      json.writeNumberField("cycleNs", site.word.cycleNs());
      json.writeArrayFieldStart("modules");
      for (Unit unit : site.word.units()) {
        json.writeString(unit.key());
      }
      json.writeEndArray();
      place(json, "assembly", origins.get(i).assembly(), site.address);
      place(json, "instruction", origins.get(i).instruction(), site.address);
      place(json, "clause", origins.get(i).clause(), site.address);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("files");
    for (SourceFile file : files) {
      json.writeStartArray();
      for (int line = 1; line <= file.lineCount(); line++) {
        json.writeString(file.line(line));
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private void place(JsonGenerator json, String level, Origin.Place place, int address)
      throws IOException {
    if (place == null) {
      return;
    }
    SourceFile file = session.texts().find(place, address);
    if (file != null && !files.contains(file)) {
      files.add(file);
    }
    json.writeObjectFieldStart(level);
    json.writeStringField("name", place.file());
    json.writeNumberField("file", files.indexOf(file));
    json.writeNumberField("line", place.line());
    json.writeStringField("text", place.text());
    json.writeEndObject();
  }
}
