package pek.emulator;

import java.util.ArrayList;
import java.util.List;
import pek.microcode.Source;
import pek.microcode.Word;

/**
 * The step engine under observation. It notes the state that a word may write, lets the step engine
 * execute the word, and looks again, so the step engine needs no hooks.
 */
final class ObservedEngine implements Engine {
  private final Machine machine;
  private final StepEngine engine;
  private final StepObserver observer;
  private final Step step = new Step();

  /** The places that the step will set, with their old values. */
  private final List<Write> watched = new ArrayList<>();

  ObservedEngine(Machine machine, StepObserver observer) {
    this.machine = machine;
    this.observer = observer;
    engine = new StepEngine(machine);
  }

  @Override
  public Stop run(long maxSteps) {
    machine.fault = null;
    for (long left = maxSteps; left > 0; left--) {
      Stop stop;
      try {
        stop = execute(machine.controlStore.fetch(machine.pc()));
      } catch (FaultException e) {
        return engine.refuse(e);
      }
      observer.step(step);
      if (stop != null) {
        return stop;
      }
    }
    return Stop.LIMIT;
  }

  private Stop execute(Instruction word) {
    machine.socket.admit(word);
    step.instruction = word;
    step.r = engine.source(word.r, word);
    step.s = engine.source(word.s, word);
    step.y = StepEngine.yBus(word, step.r, step.s, engine.result(word, step.r, step.s));
    step.writes.clear();
    watched.clear();
    watchSourcesAndAlu(word);
    watchDestination(word);
    int trailSize = machine.trail.size;
    int stackSize = machine.hardwareStack.size;
    int depth = machine.sequencer.depth;
    int operands = machine.socket.stack.size;
    long waited = machine.clock.waitNs;

    Stop stop = engine.execute(word);

    for (Write before : watched) {
      long now = machine.read(before.target(), before.at());
      step.writes.add(Write.set(before.target(), before.at(), before.oldValue(), now));
    }
    step.coprocessor = word.function == 0 ? null : machine.socket.describeLastStart(step.writes);
    if (word.function == 0) {
      notePush(Target.TRAIL, trailSize, machine.trail.size);
      notePush(Target.COPROCESSOR_STACK, operands, machine.socket.stack.size);
      notePops(Target.COPROCESSOR_STACK, machine.socket.stack, operands);
    }
    notePush(Target.HARDWARE_STACK, stackSize, machine.hardwareStack.size);
    notePush(Target.RETURN_STACK, depth, machine.sequencer.depth);
    notePops(Target.HARDWARE_STACK, machine.hardwareStack, stackSize);
    noteReturns(depth);
    step.number = machine.clock.steps;
    step.waitNs = machine.clock.waitNs - waited;
    step.next = machine.pc();
    return stop;
  }

  private void watchSourcesAndAlu(Instruction word) {
    if ((word.portsUsed & 1) != 0) {
      watch(Target.AD1, 0);
    }
    if ((word.portsUsed & 2) != 0) {
      watch(Target.AD2, 0);
    }
    if (word.register != Source.NONE) {
      watch(Target.REGISTER, word.register.index());
    }
    if (word.flags) {
      watch(Target.FLAGS, 0);
    }
    if (word.alu.shiftsQ()) {
      watch(Target.Q, 0);
    }
  }

  private void watchDestination(Instruction word) {
    GlobalStack global = machine.globalStack;
    CommonMemory common = machine.commonMemory;
    ProcessMemory process = machine.processMemory;
    switch (word.destination) {
      case NONE, AD1, AD2, HS, CX -> {}
      case FT1 -> watch(Target.FT1, 0);
      case FT2 -> watch(Target.FT2, 0);
      case E -> watch(Target.E, 0);
      case B -> watch(Target.B, 0);
      case Q -> watch(Target.Q, 0);
      case JR -> watch(Target.JR, 0);
      case TV -> watch(Target.TV, 0);
      case GS1 -> watch(Target.GLOBAL_STACK, global, Word.cell(global.ft1));
      case GS2 -> watch(Target.GLOBAL_STACK, global, Word.cell(global.ft2));
      case BIND1 -> {
        if (!machine.matcher.traps(step.y)) {
          watch(Target.GLOBAL_STACK, global, Word.cell(global.ft1));
        }
      }
      case WR1 -> watch(Target.COMMON_MEMORY, common, common.port1.address);
      case WR2 -> watch(Target.COMMON_MEMORY, common, common.port2.address);
      case PM -> watch(Target.PROCESS_MEMORY, process, process.baseOf(word) - word.offset);
      case UNDO -> global.describeUndo(step.y & Word.VALUE_MASK, step.writes::add);
    }
  }

  /** An address outside the memory is left for the step engine to fault on. */
  private void watch(Target target, Memory memory, long address) {
    if (address >= 0 && address < memory.capacity()) {
      watch(target, (int) address);
    }
  }

  private void watch(Target target, int at) {
    watched.add(Write.set(target, at, machine.read(target, at), 0));
  }

  private void notePush(Target stack, int before, int after) {
    if (after > before) {
      step.writes.add(Write.push(stack, before, machine.read(stack, before)));
    }
  }

  /** A popped word still lies above its stack's top. */
  private void notePops(Target target, HardwareStack stack, int before) {
    for (int at = before - 1; at >= stack.size; at--) {
      step.writes.add(Write.pop(target, at, stack.words[at]));
    }
  }

  private void noteReturns(int depth) {
    for (int at = depth - 1; at >= machine.sequencer.depth; at--) {
      long address = Integer.toUnsignedLong(machine.sequencer.returns[at]);
      step.writes.add(Write.pop(Target.RETURN_STACK, at, address));
    }
  }
}
