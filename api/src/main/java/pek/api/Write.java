package pek.api;

import pek.microcode.Model;

/** One write to the machine's state, even of the value that was there. It is immutable. */
public final class Write {
  private final pek.emulator.Write inner;
  private final Model model;

  Write(pek.emulator.Write inner, Model model) {
    this.inner = inner;
    this.model = model;
  }

  /** A register, such as {@code WK1}, or a memory as traces name it, such as {@code trailStack}. */
  public String target() {
    return inner.name();
  }

  /** The address in a memory, or the place in a stack from its bottom; 0 for a register. */
  public int address() {
    return inner.target().isMemory() ? inner.at() : 0;
  }

  /** Whether the word was pushed on a stack. */
  public boolean isPush() {
    return inner.action() == pek.emulator.Write.Action.PUSH;
  }

  /** Whether the word was popped from a stack. */
  public boolean isPop() {
    return inner.action() == pek.emulator.Write.Action.POP;
  }

  /** All zero for a push. */
  public Word before() {
    return Word.unpack(inner.oldValue(), model);
  }

  /** All zero for a pop. */
  public Word after() {
    return Word.unpack(inner.newValue(), model);
  }

  @Override
  public String toString() {
    String place = inner.target().isMemory() ? target() + "[" + address() + "]" : target();
    return place + ": " + before() + " -> " + after();
  }
}
