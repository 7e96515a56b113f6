package pek.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.provider.Arguments;
import pek.microcode.Model;
import pek.microcode.Tag;
import pek.microcode.Word;

/** A machine and an engine for testing one hardware rule, on each model with each engine. */
abstract class Rig {
  final Model model;
  final EngineKind kind;
  Machine machine;
  Engine engine;

  Rig(Model model, EngineKind kind) {
    this.model = model;
    this.kind = kind;
    build(1 << 30);
  }

  static List<Arguments> rigs() {
    List<Arguments> rigs = new ArrayList<>();
    for (Model model : Model.values()) {
      for (EngineKind kind : EngineKind.values()) {
        rigs.add(Arguments.of(model, kind));
      }
    }
    return rigs;
  }

  final void build(long memoryBytes) {
    build(memoryBytes, null);
  }

  final void build(long memoryBytes, Coprocessor coprocessor) {
    machine = new Machine(model, memoryBytes, coprocessor);
    engine =
        kind == EngineKind.FAST
            ? new FastEngine(new StepEngine(machine), FastEngine.AT_ONCE)
            : Engine.of(kind, machine);
  }

  /** Runs these words from address 0, with a halt after them. */
  Stop start(Op... ops) {
    Op.load(machine, 0, ops);
    Op.load(machine, ops.length, Op.HALT);
    machine.resetCounters();
    machine.jump(0);
    return engine.run(1_000_000);
  }

  void run(Op... ops) {
    assertThat(start(ops)).as("%s", machine.fault()).isEqualTo(Stop.HALT);
  }

  /**
   * Runs to a fault, and checks that the refused step changes nothing however often it is tried.
   */
  Fault fault(Op... ops) {
    assertThat(start(ops)).isEqualTo(Stop.FAULT);
    Snapshot refused = machine.snapshot();
    assertThat(engine.run(1000)).isEqualTo(Stop.FAULT);
    assertThat(machine.snapshot()).isEqualTo(refused);
    assertThat(machine.fault().address()).isEqualTo(machine.pc());
    return machine.fault();
  }

  long integer(int value) {
    return model.narrow(Word.of(Tag.INT, value));
  }

  static long variable(int frame, int number) {
    return Word.of(frame, Tag.GVAR, number);
  }
}
