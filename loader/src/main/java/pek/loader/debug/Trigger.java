package pek.loader.debug;

import java.util.BitSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import pek.emulator.Target;

/** A reason to stop a run, in either direction. */
public sealed interface Trigger {
  /** What must hold as well. */
  Predicate<View> condition();

  /** The next word is at one of these addresses. They are asked for again when code is loaded. */
  record At(Supplier<BitSet> addresses, Predicate<View> condition) implements Trigger {}

  /** The condition alone, which is tried after every step. */
  record Anywhere(Predicate<View> condition) implements Trigger {}

  /**
   * A step, or the host after it, has written a place. The condition sees the state after that.
   *
   * @param at as in a {@link pek.emulator.Write}, or -1 for any entry of the trail
   */
  record Written(Target target, int at, Predicate<View> condition) implements Trigger {}
}
