package pek.emulator;

import java.util.List;
import pek.microcode.Microword;

/**
 * A machine's state and microprogram, to put into its {@link Machine#twin}. It has the totals of
 * steps and time, but not the counts for each word.
 */
public final class Checkpoint {
  private static final List<Target> LATCHES =
      List.of(
          Target.FT1,
          Target.FT2,
          Target.AD1,
          Target.AD2,
          Target.E,
          Target.B,
          Target.Q,
          Target.JR,
          Target.TV,
          Target.CX_OK,
          Target.PC);

  private final long note;
  private final long steps;
  private final long cycleNs;
  private final long waitNs;
  private final long undoNs;
  private final int busyPorts;
  private final long flagged;
  private final long carries;
  private final int previous;
  private final int depth;
  private final int[] returns;
  private final long[] registers;
  private final long[] latches = new long[LATCHES.size()];
  private final Usage usage;

  /** Those of {@link #memories}, then the trail and the control store's two halves. */
  final Pages[] pages;

  /** Takes the machine's state now. It shares pages with {@code like}, unless that is null. */
  Checkpoint(Machine machine, long note, Checkpoint like) {
    this.note = note;
    machine.controlStore.translations.settle();
    steps = machine.clock.steps;
    cycleNs = machine.clock.cycleNs;
    waitNs = machine.clock.waitNs;
    undoNs = machine.clock.undoNs;
    busyPorts = machine.clock.busyPorts;
    flagged = machine.alu.flagged;
    carries = machine.alu.carries;
    previous = machine.sequencer.previous;
    depth = machine.sequencer.depth;
    returns = machine.sequencer.returns.clone();
    registers = machine.registers.words.clone();
    usage = machine.socket.total;
    for (int i = 0; i < latches.length; i++) {
      latches[i] = machine.read(LATCHES.get(i), 0);
    }
    Memory[] memories = memories(machine);
    pages = new Pages[memories.length + 3];
    int index = 0;
    for (Memory memory : memories) {
      int used = memory instanceof HardwareStack stack ? stack.size : memory.words.length;
      copy(index++, memory.words, used, like);
    }
    ControlStore store = machine.controlStore;
    copy(index++, machine.trail.cells, machine.trail.size, like);
    copy(index++, store.high, store.high.length, like);
    copy(index, store.low, store.low.length, like);
  }

  private void copy(int index, Object array, int length, Checkpoint like) {
    pages[index] = new Pages(array, length, like == null ? null : like.pages[index]);
  }

  private static Memory[] memories(Machine machine) {
    return new Memory[] {
      machine.commonMemory,
      machine.globalStack,
      machine.processMemory,
      machine.hardwareStack,
      machine.socket.stack
    };
  }

  /** The steps that the machine had taken. */
  public long steps() {
    return steps;
  }

  /** The number that its maker keeps with it. */
  public long note() {
    return note;
  }

  /** How many words it covers, and so what it costs to take or to restore. */
  public long words() {
    long words = 0;
    for (Pages part : pages) {
      words += part.length;
    }
    return words;
  }

  /** Puts the state into a machine. Translations of words that are the same stay. */
  public void restore(Machine machine) {
    int index = 0;
    for (Memory memory : memories(machine)) {
      Pages part = pages[index++];
      if (part.length > 0) {
        memory.reserve(part.length - 1);
      }
      part.copyTo(memory.words);
      if (memory instanceof HardwareStack stack) {
        stack.size = part.length;
      }
    }
    Pages trail = pages[index++];
    machine.trail.size = 0;
    machine.trail.reserve(trail.length);
    trail.copyTo(machine.trail.cells);
    machine.trail.size = trail.length;
    restoreCode(machine.controlStore, pages[index], pages[index + 1]);

    for (int i = 0; i < latches.length; i++) {
      machine.set(LATCHES.get(i), 0, latches[i]);
    }
    System.arraycopy(registers, 0, machine.registers.words, 0, registers.length);
    System.arraycopy(returns, 0, machine.sequencer.returns, 0, returns.length);
    machine.sequencer.depth = depth;
    machine.sequencer.previous = previous;
    machine.alu.flagged = flagged;
    machine.alu.carries = carries;
    machine.resetCounters();
    machine.socket.total = usage;
    machine.clock.steps = steps;
    machine.clock.cycleNs = cycleNs;
    machine.clock.waitNs = waitNs;
    machine.clock.undoNs = undoNs;
    machine.clock.busyPorts = busyPorts;
    machine.fault = null;
  }

  private static void restoreCode(ControlStore store, Pages highPages, Pages lowPages) {
    int[] high = new int[Math.max(highPages.length, store.high.length)];
    long[] low = new long[high.length];
    highPages.copyTo(high);
    lowPages.copyTo(low);
    for (int at = high.length - 1; at >= 0; at--) {
      if (at >= store.high.length || store.high[at] != high[at] || store.low[at] != low[at]) {
        store.write(at, new Microword(high[at], low[at]));
      }
    }
  }
}
