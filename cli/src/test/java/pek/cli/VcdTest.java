package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import pek.microcode.Tag;
import tools.jackson.databind.JsonNode;

/** A dump goes through GTKWave's converters and back, and must then agree with the JSON trace. */
class VcdTest extends InDirectory {
  private final Map<String, NavigableMap<Long, String>> signals = new HashMap<>();

  private void convert(Object... args) throws IOException, InterruptedException {
    Path vcd = dir.resolve("t.vcd");
    Path fst = dir.resolve("t.fst");
    Pek.run("trace", List.of(args), "-o", vcd).ends(0);
    assertThat(Tools.run("vcd2fst", vcd, fst)).isEmpty();
    Map<String, NavigableMap<Long, String>> byCode = new HashMap<>();
    long time = 0;
    for (String line : Tools.run("fst2vcd", fst).lines().toList()) {
      String[] words = line.split(" ");
      if (line.startsWith("$var")) {
        signals.put(words[4], byCode.computeIfAbsent(words[3], code -> new TreeMap<>()));
      } else if (line.startsWith("#")) {
        time = Long.parseLong(line.substring(1));
      } else if (line.startsWith("b")) {
        byCode.get(words[1]).put(time, words[0].substring(1));
      } else if (line.matches("[01].+")) {
        byCode.get(line.substring(1)).put(time, line.substring(0, 1));
      }
    }
  }

  /** A signal's value; -1 while it floats. */
  private long at(long ns, String signal) {
    String bits = signals.get(signal).floorEntry(ns).getValue();
    return bits.matches("z+") ? -1 : Long.parseLong(bits, 2);
  }

  private void expect(long ns, String name, JsonNode word) {
    assertThat(List.of(at(ns, name + "_frame"), at(ns, name + "_tag"), at(ns, name + "_value")))
        .as("%s at %d ns", name, ns)
        .isEqualTo(
            word.isNull()
                ? List.of(-1L, -1L, -1L)
                : List.of(
                    word.get("frame").asLong(),
                    (long) Tag.valueOf(word.get("tag").asString()).ordinal(),
                    word.get("value").asLong() & 0xFFFF_FFFFL));
  }

  @Test
  void aWindowAgreesWithTheJsonTraceAtItsSimulatedTimes() throws IOException, InterruptedException {
    List<Object> run =
        List.of(Pek.example("queens.pl"), "-g", "X is -3, queens(4, Q)", "--to", 900);
    convert(run, "--from", 3);
    long ns = 0;
    long waits = 0;
    for (JsonNode step : new TracedRun(run).steps()) {
      long end = ns + step.get("ns").asLong();
      long wait = step.get("waitNs").asLong();
      if (step.get("step").asInt() >= 3) {
        assertThat(at(ns, "step")).isEqualTo(step.get("step").asLong());
        assertThat(at(ns, "address")).isEqualTo(step.get("address").asLong());
        assertThat(at(ns, "imm_value"))
            .isEqualTo(Long.parseLong(step.get("word").asString().substring(16), 16));
        assertThat(at(ns, "bypass") == 1)
            .isEqualTo(step.get("modules").toString().contains("bypass"));
        assertThat(at(ns, "waiting")).isEqualTo(Long.signum(wait));
        assertThat(List.of(at(ns + wait, "clock"), at(end - 1, "clock"))).containsExactly(1L, 0L);
        expect(ns, "R", step.get("r"));
        expect(ns, "S", step.get("s"));
        expect(ns, "Y", step.get("y"));
        for (JsonNode write : step.get("writes")) {
          String name = write.path("name").asString(write.get("to").asString());
          if (signals.containsKey(name + "_tag")) {
            expect(end - 1, name, write.get("old"));
            expect(end, name, write.get("new"));
          }
        }
        waits += wait;
      }
      ns = end;
    }
    assertThat(waits).isPositive();
    assertThat(signals.get("step")).hasSize(898);
  }

  @Test
  void depthsFollowPushesAndPops() throws IOException, InterruptedException {
    convert(SUM, "--from", 3, "--to", 4, "--model", 1984);
    assertThat(List.of(320L, 480L, 640L))
        .map(ns -> at(ns, "hardwareStack_depth"))
        .containsExactly(0L, 1L, 0L);
  }

  @Test
  void anEmptyWindowIsAValidDump() throws IOException, InterruptedException {
    convert(SUM, "--from", 99);
    assertThat(signals).containsKeys("clock", "WK12_value");
  }
}
