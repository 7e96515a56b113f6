package pek.emulator;

/** Why a run ended. Any run can be resumed. */
public enum Stop {
  /** A step halted. It is counted, and pc is the next word. */
  HALT,
  /** A step called the host. It is counted, and pc is the next word. */
  HOST,
  /** The run took all the steps that it was allowed, or came to a {@link FrontPanel#mark}. */
  LIMIT,
  /** The step at pc was refused and had no effect; {@link Machine#fault} says why. */
  FAULT
}
