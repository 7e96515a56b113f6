package pek.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import pek.microcode.Model;

class CheckpointsTest {
  private static final int WORDS = 1 << 16;
  private static final int BYTES = WORDS * Long.BYTES;

  private final Machine machine = new Machine(Model.WIDE, 1 << 26);

  private void fill(int words, long word) {
    for (int address = 0; address < words; address++) {
      machine.commonMemory().write(address, word);
    }
  }

  @Test
  void unchangedPagesAreSharedAndGapsGrowWithTheirAge() {
    Checkpoints checkpoints = new Checkpoints(Long.MAX_VALUE / 2);
    fill(WORDS, 7);
    for (int step = 0; step <= 3000; step++) {
      machine.clock.steps = step;
      checkpoints.add(machine, step);
    }
    assertThat(checkpoints.size()).isEqualTo(100);
    assertThat(checkpoints.bytes()).isEqualTo(BYTES);
    for (int step = 0; step <= 3000; step++) {
      assertThat(step - checkpoints.atOrBefore(step).note()).isLessThanOrEqualTo((3000 - step) / 4);
    }
  }

  @Property(tries = 20, seed = "1989", shrinking = ShrinkingMode.OFF)
  void aTwinGoesOnAsTheMachineDid(@ForAll Model model, @ForAll long seed) {
    RandomProgram program = new RandomProgram(model, seed);
    Machine twin = program.machine.twin();
    Engine original = new StepEngine(program.machine);
    Engine replay = new FastEngine(new StepEngine(twin), 8);
    for (int run = 0; run < 40; run++) {
      new Checkpoint(program.machine, 0, null).restore(twin);
      int slice = program.slice();
      Stop stop = original.run(slice);
      assertThat(replay.run(slice)).isEqualTo(stop);
      assertThat(twin.snapshot())
          .usingRecursiveComparison()
          .usingOverriddenEquals()
          .ignoringFields("counts")
          .isEqualTo(program.machine.snapshot());
      program.meddle(stop);
    }
  }

  @Test
  void memoryStaysBoundedAndWhatIsKeptRestores() {
    Checkpoints checkpoints = new Checkpoints(4L * BYTES);
    for (int step = 0; step < 40; step++) {
      machine.clock.steps = step;
      fill(step == 0 ? 5 : WORDS, step + 1);
      checkpoints.add(machine, step);
      assertThat(checkpoints.bytes()).isLessThan(6L * BYTES);
    }
    Machine twin = machine.twin();
    checkpoints.atOrBefore(39).restore(twin);
    assertThat(twin.snapshot()).isEqualTo(machine.snapshot());
    checkpoints.atOrBefore(0).restore(twin);
    assertThat(twin.commonMemory().read(4)).isEqualTo(1);
    assertThat(twin.commonMemory().read(5)).isZero();
    assertThat(twin.commonMemory().read(WORDS - 1)).isZero();
  }
}
