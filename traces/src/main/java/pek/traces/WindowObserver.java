package pek.traces;

import pek.loader.RunObserver;

/**
 * Observes a window of a run's steps, which count from 1. It is shown no other step, but all of the
 * host's turns and the program's output.
 */
public abstract class WindowObserver implements RunObserver {
  private final long from;
  private long to;

  /** Takes {@link Long#MAX_VALUE} for a window without an end. */
  protected WindowObserver(long from, long to) {
    this.from = from;
    this.to = to;
  }

  @Override
  public final long firstStep() {
    return from;
  }

  @Override
  public final long lastStep() {
    return to;
  }

  /** Whether a step, or the host's turn after it, is inside. A turn before step 1 goes with it. */
  protected final boolean covers(long step) {
    return Math.max(step, 1) >= from && step <= to;
  }

  /** Closes the window early. A few more steps may be on their way. */
  protected final void endAt(long step) {
    to = step;
  }
}
