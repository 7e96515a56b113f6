package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import pek.traces.text.Figures;
import tools.jackson.databind.JsonNode;

/** A JSON trace from step 1 on, as the judge of what the viewer's page shows. */
final class TracedRun {
  private static final Set<String> STACKS =
      Set.of("trailStack", "hardwareStack", "returnStack", "coprocessorStack");

  private final List<JsonNode> steps = new ArrayList<>();
  private final List<Long> endsNs = new ArrayList<>();

  /** For each place such as "globalStack 3": its last write in each step, and its first ever. */
  private final Map<String, NavigableMap<Integer, JsonNode>> writes = new HashMap<>();

  private final Map<String, JsonNode> firstWrites = new HashMap<>();

  /** For each stack, its depth after each step that changed it. */
  private final Map<String, NavigableMap<Integer, Integer>> depths = new HashMap<>();

  /** How many rows of memories have been compared with a write. */
  int rowsChecked;

  TracedRun(Object... args) {
    long ns = 0;
    for (JsonNode record : Pek.run("trace", List.of(args)).records()) {
      if (record.has("ns")) {
        steps.add(record);
        ns += record.get("ns").asLong();
        endsNs.add(ns);
      }
      for (JsonNode write : record.path("writes")) {
        String target = write.get("to").asString();
        String place = target + " " + write.path("name").asString(write.get("at").asString());
        writes.computeIfAbsent(place, key -> new TreeMap<>()).put(steps.size(), write);
        firstWrites.putIfAbsent(place, write);
        if (write.has("action")) {
          int depth = write.get("at").asInt() + (isPop(write) ? 0 : 1);
          depths.computeIfAbsent(target, key -> new TreeMap<>()).put(steps.size(), depth);
        }
      }
    }
  }

  List<JsonNode> steps() {
    return steps;
  }

  private static boolean isPop(JsonNode write) {
    return write.path("action").asString("").equals("pop");
  }

  /** Checks that the page shows this step. */
  void check(JsonNode page, int number) {
    JsonNode step = steps.get(number - 1);
    assertThat(page.get("step").asInt()).isEqualTo(number);
    assertThat(page.get("address").asInt()).isEqualTo(step.get("address").asInt());
    assertThat(page.get("asm")).isEqualTo(step.get("asm"));
    assertThat(page.get("time").asString())
        .endsWith(" at " + Figures.grouped(endsNs.get(number - 1)) + " ns");
    assertThat(page.get("bits").asString()).hasSize(96);
    assertThat(new BigInteger(page.get("bits").asString(), 2))
        .isEqualTo(new BigInteger(step.get("word").asString(), 16));
    checkDiagram(page, step);
    checkLines(page.get("lines"), step);
    for (String memory : page.get("memories").propertyNames()) {
      checkMemory(memory, page.get("memories").get(memory), number);
    }
  }

  private static void checkDiagram(JsonNode page, JsonNode step) {
    for (String bus : List.of("r", "s", "y")) {
      JsonNode word = step.get(bus);
      String parts = word.path("frame") + " " + word.path("tag").asString("") + " ";
      assertThat(page.get("buses").path(bus).asString(null))
          .as("%s in %s", bus, step)
          .isEqualTo(word.isNull() ? null : parts + word.get("value"));
      assertThat(strings(page.get("wires")).stream().filter(wire -> wire.endsWith(">" + bus)))
          .as("what drives %s in %s", bus, step)
          .hasSize(word.isNull() ? 0 : 1);
    }
    Set<String> lit = strings(page.get("blocks"));
    Set<String> modules = strings(step.get("modules"));
    if (modules.remove("jump") | modules.remove("multiwayJump")) {
      assertThat(lit).contains("sequencer");
    }
    lit.removeAll(Set.of("sequencer", "matcher", "immediate"));
    assertThat(lit).as("%s", step).isEqualTo(modules);
  }

  private static Set<String> strings(JsonNode array) {
    return new HashSet<>(array.values().stream().map(JsonNode::asString).toList());
  }

  private static void checkLines(JsonNode lines, JsonNode step) {
    assertThat(lines.at("/assembly/text")).isEqualTo(step.get("asm"));
    for (String level : List.of("clause", "instruction")) {
      assertThat(lines.path(level).path("label").asInt(0))
          .as("%s of %s", level, step)
          .isEqualTo(step.get("source").path(level).path("line").asInt(0));
    }
    String instruction = step.at("/source/instruction/text").asString("");
    assertThat(lines.at("/instruction/text").asString("")).contains(instruction.replace("...", ""));
  }

  private void checkMemory(String memory, JsonNode rows, int number) {
    boolean marked = false;
    int top = 0;
    for (JsonNode row : rows) {
      String place = memory + " " + row.get("label").asString();
      Map.Entry<Integer, JsonNode> last =
          writes.getOrDefault(place, new TreeMap<>()).floorEntry(number);
      boolean changed = last != null && last.getKey() == number;
      marked |= changed;
      assertThat(row.get("changed").asBoolean()).as("%s at %d", place, number).isEqualTo(changed);
      if (firstWrites.containsKey(place)) {
        JsonNode write = last == null ? firstWrites.get(place) : last.getValue();
        assertThat(row.get("text").asString())
            .as("%s at %d", place, number)
            .isEqualTo(notation(write.get(last == null || isPop(write) ? "old" : "new")));
        rowsChecked++;
      }
      top = row.get("popped").asBoolean() ? top : row.get("label").asInt(0) + 1;
    }
    for (JsonNode write : steps.get(number - 1).get("writes")) {
      assertThat(marked || !write.get("to").asString().equals(memory))
          .as("a change of %s is in sight at %d", memory, number)
          .isTrue();
    }
    if (STACKS.contains(memory) && !marked) {
      Map.Entry<Integer, Integer> depth =
          depths.getOrDefault(memory, new TreeMap<>()).floorEntry(number);
      assertThat(top)
          .as("%s at %d", memory, number)
          .isEqualTo(depth == null ? 0 : depth.getValue());
    }
  }

  private static String notation(JsonNode word) {
    String tag = word.get("tag").asString();
    String term =
        tag.equals("RAW") ? word.get("value").asString() : tag + "(" + word.get("value") + ")";
    return word.get("frame").asInt() == 0 ? term : word.get("frame") + ":" + term;
  }
}
