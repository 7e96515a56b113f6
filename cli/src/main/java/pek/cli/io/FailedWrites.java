package pek.cli.io;

/** Holds back the failures of a command's outputs until its other results are safe. */
public final class FailedWrites {
  private WriteException worst;

  /** Writes something, and tells whether that worked. */
  public boolean attempt(Runnable write) {
    try {
      write.run();
      return true;
    } catch (WriteException e) {
      add(e);
      return false;
    }
  }

  /** Keeps the failure that matters most. A closed pipe matters least, and null is none. */
  public void add(WriteException failure) {
    if (failure != null && (worst == null || worst.isClosedPipe())) {
      worst = failure;
    }
  }

  public boolean isEmpty() {
    return worst == null;
  }

  /** Throws the failure, unless it is only that a reader has gone. */
  public void throwIfLost() {
    if (worst != null && !worst.isClosedPipe()) {
      throw worst;
    }
  }
}
