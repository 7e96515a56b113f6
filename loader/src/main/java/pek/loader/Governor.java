package pek.loader;

import pek.emulator.Step;
import pek.emulator.Stop;

/** An observer that runs the counted steps itself, and so can hold the run between any two. */
public interface Governor extends RunObserver {
  /** Runs at most this many steps. The host has finished its turn when this is called. */
  Stop advance(long most);

  @Override
  default void step(Step step) {}
}
