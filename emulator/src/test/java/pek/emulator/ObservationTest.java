package pek.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import pek.microcode.Destination;
import pek.microcode.Model;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.microcode.YSelect;

class ObservationTest {
  /** A machine's state as its writes have told it. */
  private static final class Replay {
    private final Map<Target, Map<Integer, Long>> state = new EnumMap<>(Target.class);

    Replay(Snapshot snapshot) {
      for (Target target : Target.values()) {
        state.put(target, new HashMap<>());
        Snapshot.Words words = snapshot.state().get(target);
        for (int at = 0; at < words.size(); at++) {
          set(target, at, words.get(at));
        }
      }
    }

    /** Stacks keep their zeros, so that their sizes are compared too. */
    private void set(Target target, int at, long word) {
      if (word == 0 && target.compareTo(Target.TRAIL) < 0) {
        state.get(target).remove(at);
      } else {
        state.get(target).put(at, word);
      }
    }

    void apply(Write write) {
      Map<Integer, Long> words = state.get(write.target());
      assertThat(write.oldValue()).isEqualTo(words.getOrDefault(write.at(), 0L));
      if (write.action() == Write.Action.POP) {
        words.remove(write.at());
        assertThat(words).hasSize(write.at());
      } else {
        set(write.target(), write.at(), write.newValue());
      }
    }
  }

  private long timeNs;
  private long number;

  @Property(tries = 40, seed = "1986", shrinking = ShrinkingMode.OFF)
  void writesReplayToTheFinalStateOfAnUnobservedRun(@ForAll Model model, @ForAll long seed) {
    RandomProgram plain = new RandomProgram(model, seed);
    RandomProgram watched = new RandomProgram(model, seed);
    Machine machine = watched.machine;
    Replay replay = new Replay(machine.snapshot());
    machine.recordHostWrites(replay::apply);
    Engine engine =
        Engine.observed(
            machine,
            step -> {
              assertThat(step.number()).isEqualTo(++number);
              step.writes().forEach(replay::apply);
              replay.set(Target.PC, 0, Integer.toUnsignedLong(step.next()));
              timeNs += step.ns();
            });
    for (int run = 0; run < 40; run++) {
      timeNs = machine.timeNs();
      number = machine.steps();
      Stop stop = engine.run(watched.slice());
      assertThat(Engine.of(EngineKind.STEP, plain.machine).run(plain.slice())).isEqualTo(stop);
      assertThat(machine.snapshot()).isEqualTo(plain.machine.snapshot());
      assertThat(machine.timeNs()).isEqualTo(timeNs);
      plain.meddle(stop);
      watched.meddle(stop);
      assertThat(replay.state).isEqualTo(new Replay(machine.snapshot()).state);
    }
  }

  @Test
  void aStepShowsItsBusesWaitAndWrites() {
    Machine machine = new Machine(Model.WIDE, 1 << 20);
    long element = Word.of(Tag.INT, 7);
    machine.commonMemory().write(3, element);
    Op copy = Op.copy(Source.WK3, Source.RD1).y(YSelect.ALU, Destination.GS1);
    Op.load(machine, 0, Op.move(Destination.AD1, Tag.RAW, 3), copy);
    Engine.of(EngineKind.STEP, machine).run(1);
    List<Object> seen = new ArrayList<>();
    StepObserver observer =
        step -> {
          seen.addAll(List.of(step.number(), step.address(), step.word(), step.waitNs()));
          seen.addAll(List.of(step.r(), step.y(), step.rIdle(), step.sIdle(), step.yIdle()));
          step.writes().forEach(write -> seen.add(write.name()));
        };
    Engine.observed(machine, observer).run(1);
    assertThat(seen)
        .startsWith(2L, 1, copy.word(), 120L, element, element, false, true, false)
        .endsWith("AD1", "WK3", "globalStack", "trailStack");
  }
}
