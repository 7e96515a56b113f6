package pek.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pek.microcode.AluOp;
import pek.microcode.Condition;
import pek.microcode.Destination;
import pek.microcode.Model;
import pek.microcode.Sequence;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.microcode.YSelect;

class FastEngineTest {
  @ParameterizedTest
  @EnumSource
  void aHotLoopRunsTranslatedWithExactCounts(Model model) {
    Machine expected = AppendLoop.machine(model, 30);
    Machine actual = AppendLoop.machine(model, 30);
    CountingEngine interpreter = new CountingEngine(actual);
    Engine fast = new FastEngine(interpreter, FastEngine.HOT);
    assertThat(Engine.of(EngineKind.STEP, expected).run(3_000_000)).isEqualTo(Stop.LIMIT);
    fast.run(3_000_000);
    assertThat(actual.snapshot()).isEqualTo(expected.snapshot());
    assertThat(interpreter.steps).isLessThan(300_000);
  }

  @Test
  void aWriteDropsOnlyTheTranslationsOfItsWord() {
    Machine machine = AppendLoop.machine(Model.WIDE, 30);
    Engine.of(EngineKind.FAST, machine).run(200_000);
    Set<Translation> live = machine.controlStore.translations.live;
    Set<Translation> before = Set.copyOf(live);
    assertThat(before).isNotEmpty();

    Op.load(machine, 99, Op.HALT);
    Op.load(machine, 2_000_000, Op.HALT);
    machine.controlStore().write(AppendLoop.LIST, machine.controlStore().read(AppendLoop.LIST));
    assertThat(live).isEqualTo(before);

    Op.load(machine, AppendLoop.LIST, Op.HALT);
    assertThat(live).isEmpty();
    assertThat(Engine.of(EngineKind.FAST, machine).run(1000)).isEqualTo(Stop.HALT);
  }

  @Test
  void aDroppedTranslationsClassIsUnloaded() {
    Machine machine = AppendLoop.machine(Model.WIDE, 30);
    Engine.of(EngineKind.FAST, machine).run(200_000);
    WeakReference<Class<?>> type =
        new WeakReference<>(machine.controlStore.translations.live.iterator().next().getClass());
    Op.load(machine, AppendLoop.LIST, Op.HALT);
    for (int attempt = 0; attempt < 100 && type.get() != null; attempt++) {
      System.gc();
    }
    assertThat(type.get()).isNull();
    assertThat(machine.steps()).isEqualTo(200_000);
  }

  @Test
  void aBranchThatTurnsHotLaterIsTakenIn() {
    Machine machine = new Machine(Model.WIDE, 1 << 20);
    Op.load(machine, 0, Op.NOP, Op.NOP.jump(0).when(Condition.Q_ZERO), Op.NOP.jump(0));
    CountingEngine interpreter = new CountingEngine(machine);
    Engine fast = new FastEngine(interpreter, 100);
    fast.run(1000);
    assertThat(machine.controlStore.translations.at(0).words).hasSize(2);
    machine.write(Source.Q, 1);
    fast.run(100_000);
    assertThat(interpreter.steps).isLessThan(2000);
    assertThat(machine.controlStore.translations.at(0).words).hasSize(3);
  }

  @Test
  void aWordThatIsOnlyReadBeyondAnArrayDoesNotStayInterpreted() {
    Machine machine = new Machine(Model.WIDE, 1 << 20);
    Op.load(machine, 0, Op.copy(Source.WK0, Source.GS1).jump(0));
    machine.write(Source.FT1, Word.of(Tag.GVAR, machine.globalStack.words.length + 1));
    CountingEngine interpreter = new CountingEngine(machine);
    Engine fast = new FastEngine(interpreter, 100);
    fast.run(100_000);
    assertThat(interpreter.steps).isLessThan(1000);
    assertThat(machine.highWater(Target.GLOBAL_STACK)).isZero();
  }

  @Test
  void aCellAddressDoesNotWrapRound() {
    Machine machine = new Machine(Model.WIDE, 1 << 20);
    Op.load(machine, 0, Op.copy(Source.WK0, Source.GS1).jump(0));
    machine.write(Source.FT1, Word.of(5, Tag.GVAR, -1));
    Engine fast = new FastEngine(new StepEngine(machine), FastEngine.AT_ONCE);
    assertThat(fast.run(1000)).isEqualTo(Stop.FAULT);
    assertThat(machine.fault().kind()).isEqualTo(Fault.Kind.GLOBAL_STACK_FULL);
  }

  @Test
  void methodsStaySmallEnoughForTheJvmToCompile() {
    Machine machine = new Machine(Model.WIDE, 1 << 20);
    Op heavy =
        Op.alu(Source.WK0, AluOp.MULSTEP, Source.RD1, Source.RD2)
            .flags()
            .y(YSelect.ALU, Destination.BIND1);
    for (int address = 0; address < 300; address++) {
      Op.load(machine, address, heavy.then(Sequence.MATCH, address + 1).when(Condition.REF2));
    }
    for (int address : new int[] {0, 299}) {
      Instruction entry = machine.controlStore.fetch(address);
      assertThat(Translator.draft(machine, entry, 1).bytes()).isBetween(1000, 5000);
      assertThat(Translator.translate(machine, entry, 1).words).contains(entry);
    }
  }

  @Test
  void coldCodeRunsWithoutAsm() throws IOException, ReflectiveOperationException {
    List<URL> withoutAsm = new ArrayList<>();
    for (Class<?> type : List.of(Machine.class, Model.class, Cold.class)) {
      withoutAsm.add(type.getProtectionDomain().getCodeSource().getLocation());
    }
    try (URLClassLoader loader = new URLClassLoader(withoutAsm.toArray(new URL[0]), null)) {
      Object cold = loader.loadClass(Cold.class.getName()).getConstructor().newInstance();
      assertThat(cold).hasToString("9000 steps");
    }
  }

  /** A short run, for a class loader that cannot find ASM. */
  public static final class Cold {
    @Override
    public String toString() {
      Machine machine = AppendLoop.machine(Model.WIDE, 30);
      Engine.of(EngineKind.FAST, machine).run(9000);
      return machine.snapshot().steps() + " steps";
    }
  }
}
