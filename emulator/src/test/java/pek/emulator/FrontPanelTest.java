package pek.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import pek.microcode.Model;

/** A watchpoint looks only at the steps that the panel foretells, so it must miss none. */
class FrontPanelTest {
  private final Set<Target> written = EnumSet.noneOf(Target.class);

  @Property(tries = 40, seed = "1988", shrinking = ShrinkingMode.OFF)
  void everyWriteIsForetold(@ForAll Model model, @ForAll long seed) {
    RandomProgram ahead = new RandomProgram(model, seed);
    RandomProgram behind = new RandomProgram(model, seed);
    FrontPanel panel = new FrontPanel(behind.machine);
    List<Write> writes = new ArrayList<>();
    Engine observed = Engine.observed(ahead.machine, step -> writes.addAll(step.writes()));
    for (int step = 0; step < 1000; step++) {
      writes.clear();
      Stop stop = observed.run(1);
      for (Write write : writes) {
        var word = behind.machine.controlStore().read(behind.machine.pc());
        assertThat(FrontPanel.canWrite(word, write.target(), write.at())).as("%s", write).isTrue();
        assertThat(panel.mayWriteNext(write.target(), write.at())).as("%s", write).isTrue();
        written.add(write.target());
      }
      assertThat(panel.step()).isEqualTo(stop);
      if (stop != Stop.LIMIT || step % 50 == 0) {
        ahead.meddle(stop);
        behind.meddle(stop);
      }
    }
  }

  @AfterProperty
  void theProgramsWroteEverything() {
    assertThat(written).isEqualTo(EnumSet.complementOf(EnumSet.of(Target.PC)));
  }
}
