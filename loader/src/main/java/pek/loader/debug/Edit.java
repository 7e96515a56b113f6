package pek.loader.debug;

import pek.emulator.Target;
import pek.microcode.Microword;
import pek.microcode.Source;

/** A change that the user makes to the machine. */
public sealed interface Edit {
  /** Makes the change as the host would. */
  void apply(View view);

  /** Sets a register or a word of a memory. As always, a cell of the global stack is trailed. */
  record Data(Target target, int at, long word) implements Edit {
    @Override
    public void apply(View view) {
      if (target == Target.GLOBAL_STACK) {
        view.machine().globalStack().assign(at, word);
      } else {
        view.panel().set(target, at, word);
      }
    }
  }

  /** Undoes the trail down to this many entries. */
  record Undo(int entries) implements Edit {
    @Override
    public void apply(View view) {
      view.machine().write(Source.TP, entries);
    }
  }

  /** Sets a word of the control store. */
  record Code(int address, Microword word) implements Edit {
    @Override
    public void apply(View view) {
      view.machine().controlStore().write(address, word);
    }
  }
}
