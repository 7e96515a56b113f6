package pek.grim.machine;

import pek.grim.graph.CellMemory;
import pek.grim.program.Site;
import pek.grim.program.Solution;

/** Watches a run, and changes nothing in it. */
public interface Observer {
  /**
   * A step that a unit has taken.
   *
   * @param clock when it ended
   * @param site the literal that it worked on; null for the merge of a binding environment
   * @param memory the unit's memory after the step; only good during the call
   * @param literals those that are left in the memory
   * @param continuation what waits for them
   */
  record Taken(
      long number,
      long clock,
      Step step,
      Block block,
      int unit,
      Message.Goal process,
      Site site,
      boolean success,
      CellMemory memory,
      long[] literals,
      Continuation continuation) {}

  default void step(Taken taken) {}

  /** The parts that the division just reported has made. */
  default void divided(Taken taken, long[][] parts) {}

  /** A unit has handled a message. This comes after the steps that it took. */
  default void job(Block block, int unit, Message message, long start, long waited, long clocks) {}

  default void solution(Solution solution) {}

  default void end(Statistics statistics) {}
}
