package pek.loader.memory;

import java.util.function.LongConsumer;
import pek.emulator.Machine;
import pek.microcode.Source;
import pek.microcode.Word;

/** The words in which a running goal can hold a term: its registers and its stacks. */
public final class Roots {
  private Roots() {}

  /** About how many words {@link #visit} looks at. */
  public static long size(Machine machine) {
    return machine.read(Source.TP) + processTop(machine);
  }

  private static int processTop(Machine machine) {
    long top = Math.max(machine.read(Source.E), machine.read(Source.B));
    return (int) Math.min(top + 1, machine.processMemory().capacity());
  }

  /** Visits them all, and some that are no longer in use. Every bound cell is on the trail. */
  public static void visit(Machine machine, LongConsumer visitor) {
    for (int index = 0; index < Source.REGISTERS; index++) {
      visitor.accept(machine.read(Source.register(index)));
    }
    visitor.accept(machine.read(Source.FT1));
    visitor.accept(machine.read(Source.FT2));
    for (int entry = Word.value(machine.read(Source.TP)) - 1; entry >= 0; entry--) {
      visitor.accept(machine.globalStack().read(machine.trail().read(entry)));
    }
    for (int address = processTop(machine) - 1; address >= 0; address--) {
      visitor.accept(machine.processMemory().read(address));
    }
    for (int index = 0; index < machine.hardwareStack().size(); index++) {
      visitor.accept(machine.hardwareStack().read(index));
    }
  }
}
