package pek.emulator;

import java.util.function.Consumer;
import pek.microcode.Model;

/** The host's way into the machine: it cuts words to the model's width and reports each write. */
final class HostBus {
  private final Model model;

  /** Null while nobody listens. */
  Consumer<Write> listener;

  HostBus(Model model) {
    this.model = model;
  }

  long narrow(long word) {
    return model.narrow(word);
  }

  void store(Memory memory, Target target, long address, long word) {
    long old = memory.load(address);
    long narrow = narrow(word);
    memory.store(address, narrow);
    wrote(target, (int) address, old, narrow);
  }

  void wrote(Target target, int at, long oldValue, long newValue) {
    if (listener != null) {
      listener.accept(Write.set(target, at, oldValue, newValue));
    }
  }

  void pushed(Target target, int at, long value) {
    if (listener != null) {
      listener.accept(Write.push(target, at, value));
    }
  }
}
