package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pek.assembler.Assembler;
import pek.assembler.compact.Pass;
import pek.assembler.pekcode.PekCode;
import pek.compiler.ir.Passes;
import pek.emulator.Count;
import pek.emulator.Engine;
import pek.emulator.EngineKind;
import pek.emulator.Machine;
import pek.emulator.Stop;
import pek.emulator.Target;
import pek.loader.common.Options;
import pek.microcode.Image;
import pek.microcode.Model;
import pek.microcode.Rules;
import pek.microcode.Source;
import pek.terms.source.SourceFile;

/** Compacted microcode does what the original does, and never in more steps. */
class CompactionTest {
  /** {@code -Dpek.programs=N} makes a longer search. */
  private static final int PROGRAMS = Integer.getInteger("pek.programs", 250);

  private static final int CELLS = 300;

  private record Ending(Stop stop, long[] state, long steps, long inferences) {}

  @Test
  void randomMicroprogramsEndInTheSameState() {
    long before = 0;
    long after = 0;
    int halted = 0;
    for (int seed = 0; seed < PROGRAMS; seed++) {
      String text = new RandomMicrocode(seed).write();
      Ending plain = run(assemble(text, List.of()));
      if (plain.stop != Stop.HALT) {
        continue;
      }
      Random random = new Random(seed * 7919L);
      List<Pass> some = new ArrayList<>(List.of(Pass.values()));
      some.removeIf(pass -> random.nextBoolean());
      Ending compact = check(text, List.of(Pass.values()), plain, seed);
      check(text, some, plain, seed);
      halted++;
      before += plain.steps - RandomMicrocode.FIRST_STEPS;
      after += compact.steps - RandomMicrocode.FIRST_STEPS;
    }
    assertThat(halted).isGreaterThan(PROGRAMS / 2);
    assertThat(after).isLessThan(before * 9 / 10);
  }

  private static Ending check(String text, List<Pass> passes, Ending plain, int seed) {
    Image image = assemble(text, passes);
    assertThat(image.code()).allMatch(word -> word.isEmpty() || Rules.problems(word).isEmpty());
    Ending ending = run(image);
    String what = "seed " + seed + " with " + passes;
    assertThat(ending.stop).as(what).isEqualTo(Stop.HALT);
    assertThat(Arrays.mismatch(ending.state, plain.state)).as(what).isEqualTo(-1);
    assertThat(ending.inferences).as(what).isEqualTo(plain.inferences);
    assertThat(ending.steps).as(what).isLessThanOrEqualTo(plain.steps);
    return ending;
  }

  private static Image assemble(String text, List<Pass> passes) {
    List<SourceFile> files = List.of(SourceFile.of("random.uasm", text));
    return Assembler.assemble(files, null, new ArrayList<>(), passes);
  }

  private static Ending run(Image image) {
    Machine machine = new Machine(Model.WIDE, 1 << 19);
    for (int address = 0; address < image.code().size(); address++) {
      machine.controlStore().write(address, image.code().get(address));
    }
    for (int address = 0; address < image.data().length; address++) {
      machine.commonMemory().write(address, image.data()[address]);
    }
    machine.jump(image.entry());
    Stop stop = Engine.of(EngineKind.STEP, machine).run(1_000_000);
    return new Ending(stop, state(machine), machine.steps(), inferences(machine, image));
  }

  private static long[] state(Machine machine) {
    List<Long> state = new ArrayList<>();
    for (Target target : Target.values()) {
      int size =
          switch (target) {
            case REGISTER -> Source.REGISTERS;
            case COMMON_MEMORY, GLOBAL_STACK, PROCESS_MEMORY -> CELLS;
            case TRAIL -> machine.trail().size();
            case HARDWARE_STACK -> machine.hardwareStack().size();
            default -> target.isMemory() || target == Target.PC ? 0 : 1;
          };
      for (int at = 0; at < size; at++) {
        state.add(machine.read(target, at));
      }
    }
    return state.stream().mapToLong(Long::longValue).toArray();
  }

  private static long inferences(Machine machine, Image image) {
    long inferences = 0;
    for (Count count : machine.counts()) {
      inferences += image.origin(count.address()).inference() ? count.steps() : 0;
    }
    return inferences;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          append.pl  | app(X, Y, [1,2,3])
          reverse.pl | reverse30(R)
          qsort.pl   | qsort50(S)
          queens.pl  | queens(5, Q)
          tak.pl     | tak(9, 6, 3, A)
          deriv.pl   | d(log(x) * (x + 1) / x, x, D)
          zebra.pl   | zebra(Owner, Drinker)
          """)
  void examplesKeepTheirAnswersAndInferences(String name, String goal) {
    SourceFile source = SourceFile.read(Runs.EXAMPLES.resolve(name), null);
    for (int level : new int[] {0, 2}) {
      Options options = Runs.OPTIONS.withPasses(Passes.level(level));
      PekCode code = new Toolchain(options).compile(List.of(source));
      String compact = "compact(" + Pass.labels() + ").\n";
      Run plain = run(code.text(), goal);
      Run compacted = run(compact + code.text(), goal);
      assertThat(plain.result.answers()).isNotEmpty().isEqualTo(compacted.result.answers());
      assertThat(compacted.inferences).isEqualTo(plain.inferences).isPositive();
      assertThat(compacted.result.steps()).isLessThan(plain.result.steps());
      assertThat(compacted.result.timeNs()).isLessThan(plain.result.timeNs());
    }
  }

  private record Run(Runs.Result result, long inferences) {}

  private static Run run(String pekCode, String goal) {
    Image image = new Toolchain(Runs.OPTIONS).build(List.of(SourceFile.of("test.pek", pekCode)));
    StringWriter out = new StringWriter();
    Session session = new Session(image, Runs.OPTIONS, out);
    Runs.Result result = Runs.run(session, goal, out);
    return new Run(result, inferences(session.machine(), session.image()));
  }
}
