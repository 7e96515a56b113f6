package pek.grim;

/** Watches a run, and changes nothing in it. */
interface Observer {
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

  /** A job, reported after its steps. */
  default void job(Block block, int unit, Station.Job job, long start, long clocks) {}

  default void solution(Solution solution) {}

  default void end(Statistics statistics) {}
}
