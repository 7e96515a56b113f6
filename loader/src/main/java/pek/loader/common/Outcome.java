package pek.loader.common;

import java.util.Map;
import pek.terms.Term;

/** Why the machine has stopped running a goal. Only after an {@link Answer} can it go on. */
public sealed interface Outcome {
  /**
   * The goal has succeeded.
   *
   * @param bindings the goal's variables in order, without those that start with an underscore
   * @param text the answer as {@code X = 1, Y = f(a)}, or {@code true}
   */
  record Answer(Map<String, Term> bindings, String text) implements Outcome {}

  /** The goal has no answer, or no more. */
  record Failure() implements Outcome {}

  /** The microprogram has reached a {@code halt}, with status 0, or Prolog has called halt/1. */
  record Halted(int status) implements Outcome {}

  /**
   * The run was cut short.
   *
   * @param message one line that says why
   * @param where lines that give the step, the address and the source
   */
  record Stopped(Reason reason, String message, String where) implements Outcome {}

  /** What can cut a run short. */
  enum Reason {
    /** A Prolog error that nothing caught; a full memory is one. */
    ERROR,
    FAULT,
    STEP_LIMIT,
    INTERRUPTED
  }
}
