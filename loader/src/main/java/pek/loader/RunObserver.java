package pek.loader;

import java.util.List;
import pek.emulator.StepObserver;
import pek.emulator.Write;

/** Sees every step of a goal, and what the host does between them. */
public interface RunObserver extends StepObserver {
  /** The first step that it needs to see. Those before it run unobserved, at full speed. */
  default long firstStep() {
    return 1;
  }

  /** The last step that it needs to see. */
  default long lastStep() {
    return Long.MAX_VALUE;
  }

  /** The program has written this to standard output. */
  default void output(String text) {}

  /** The host has served a request, such as {@code write/1} or {@code answer}. */
  default void host(String request, List<Write> writes) {}
}
