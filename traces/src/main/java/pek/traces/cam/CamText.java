package pek.traces.cam;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import pek.emulator.cam.CamUnit;
import pek.emulator.cam.Pair;
import pek.loader.cam.GraphLayout;
import pek.traces.text.Figures;
import pek.traces.text.TextTable;

/** The CAM unit's work for people. The trace streams, so its columns have fixed widths. */
final class CamText extends CamReport {
  private static final int[] WIDTHS = {5, 17, 17, 27, 7, 0};

  private final Writer out;

  CamText(GraphLayout layout, Writer out) {
    super(layout);
    this.out = out;
  }

  @Override
  void beginTrace() throws IOException {
    TextTable memory = new TextTable("><<<").row("address", "tags", "type", "information");
    for (int at = 1; at <= graph.size(); at++) {
      memory.row(Integer.toString(at), graph.type(at).bits(), type(at), information(at));
    }
    out.write(memory + "\n");
    row("clock", "term-graph unit", "unification unit", "FIFO 1", "FIFO 2", "CAM");
  }

  @Override
  void clock() throws IOException {
    StringJoiner words = new StringJoiner(" ").setEmptyValue("-");
    for (Map.Entry<Integer, Integer> word : camWords().entrySet()) {
      words.add(word.getKey() + ":" + word.getValue());
    }
    row(
        Long.toString(unit.clocks()),
        unit.termGraphAction(),
        unit.unificationAction(),
        pairs(unit.fifo1()),
        pairs(unit.fifo2()),
        words.toString());
  }

  private static String pairs(List<Pair> fifo) {
    StringJoiner text = new StringJoiner(" ").setEmptyValue("-");
    for (Pair pair : fifo) {
      text.add(pair.first() + "=" + pair.second());
    }
    return text.toString();
  }

  private void row(String... cells) throws IOException {
    StringJoiner line = new StringJoiner("  ", "", "\n");
    for (int column = 0; column < cells.length; column++) {
      String padding = " ".repeat(Math.max(0, WIDTHS[column] - cells[column].length()));
      line.add(column == 0 ? padding + cells[column] : cells[column] + padding);
    }
    out.write(line.toString());
  }

  @Override
  void endTrace() throws IOException {
    out.write("\n");
  }

  @Override
  void result(boolean unifiable, Map<String, String> bindings) throws IOException {
    StringJoiner answer = new StringJoiner(", ").setEmptyValue(Boolean.toString(unifiable));
    for (Map.Entry<String, String> binding : bindings.entrySet()) {
      answer.add(binding.getKey() + " = " + binding.getValue());
    }
    String time = Figures.time(unit.clocks() * CamUnit.CLOCK_NS);
    out.write(answer + "\n" + Figures.count(unit.clocks(), "clock") + ", " + time + "\n");
  }
}
