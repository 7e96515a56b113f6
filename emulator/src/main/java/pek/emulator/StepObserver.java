package pek.emulator;

/** Sees every step of an {@link Engine#observed} run. */
@FunctionalInterface
public interface StepObserver {
  /** Called when a step is complete. The object is reused for the next step. */
  void step(Step step);
}
