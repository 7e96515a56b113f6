package pek.loader;

import java.util.List;
import pek.emulator.StepObserver;
import pek.emulator.Write;

/** Sees every step of a goal, and what the host does between them. */
public interface RunObserver extends StepObserver {
  /** The program has written this to standard output. */
  default void output(String text) {}

  /** The host has served a request, such as {@code write/1} or {@code answer}. */
  default void host(String request, List<Write> writes) {}
}
