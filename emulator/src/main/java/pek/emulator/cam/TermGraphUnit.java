package pek.emulator.cam;

/** The unit that takes pairs of function nodes from FIFO 2 and puts their children in FIFO 1. */
interface TermGraphUnit {
  /** Works for one clock. */
  void clock(Fifo parents, Fifo children);

  /** Whether it has nothing to do but wait for FIFO 2. */
  boolean isIdle();

  /** Whether it has found that the unification cannot go on. */
  boolean hasGivenUp();
}
