package pek.emulator;

import pek.microcode.Source;

/**
 * One write to the machine's state. It is reported even if it leaves the same value.
 *
 * @param at the address, the place in a stack from its bottom, the register's index, or else 0
 * @param oldValue zero for a push
 * @param newValue zero for a pop
 */
public record Write(Target target, int at, long oldValue, long newValue, Action action) {
  /**
   * The trail and the hardware, return and coprocessor stacks are pushed and popped; the rest is
   * set.
   */
  public enum Action {
    SET,
    PUSH,
    POP
  }

  static Write set(Target target, int at, long oldValue, long newValue) {
    return new Write(target, at, oldValue, newValue, Action.SET);
  }

  static Write push(Target target, int at, long value) {
    return new Write(target, at, 0, value, Action.PUSH);
  }

  static Write pop(Target target, int at, long value) {
    return new Write(target, at, value, 0, Action.POP);
  }

  /** The register's name, such as {@code ARG1} or {@code FT1}, or the memory's key. */
  public String name() {
    return target == Target.REGISTER ? Source.register(at).name() : target.key();
  }
}
