package pek.api;

/** Sees each counted step. What it throws ends the run, and reaches the caller of the machine. */
@FunctionalInterface
public interface StepObserver {
  /** Called when a step is complete. It may read the machine, but must not run or change it. */
  void step(Step step);

  /** The host has served a request, such as {@code write/1} or {@code answer}. */
  default void hostCall(String request) {}
}
