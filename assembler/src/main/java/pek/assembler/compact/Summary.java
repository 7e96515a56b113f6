package pek.assembler.compact;

/**
 * What the code at an address does to the state, up to the {@code return} that leaves it.
 *
 * @param uses what it may read before writing it
 * @param restoresFrom what it reads only to load the ports in {@code restores} as it returns
 * @param clobbers what it may have changed when it returns
 * @param keeps what it may return unchanged; nothing if it cannot return
 */
record Summary(long uses, long restoresFrom, long restores, long clobbers, long keeps) {
  static final Summary UNKNOWN = new Summary(State.ALL, 0, 0, State.ALL, State.ALL);

  /** What the code itself needs, if this is live where it returns to. */
  long needs(long after) {
    return uses | State.MEMORIES | ((after & restores) == 0 ? 0 : restoresFrom);
  }

  /** What is live at its start, if this is live where it returns to. */
  long before(long after) {
    return needs(after) | after & keeps;
  }
}
