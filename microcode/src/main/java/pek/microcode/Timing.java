package pek.microcode;

/**
 * The delay model, in nanoseconds. A word's shortest cycle is its longest path, rounded up to a
 * length that the cycle field can express.
 *
 * <p>The paper gives no delays. These are chosen as plausible for Schottky TTL and bit slices, and
 * agree with the four instruction times that it does give.
 */
public final class Timing {
  /** The cycle field's code 0. */
  public static final int SHORTEST_CYCLE = 120;

  /** What each further code adds. */
  public static final int CYCLE_STEP = 40;

  /** The cycle field's highest code. */
  public static final int LONGEST_CYCLE = 400;

  /** How long a common-memory port is busy after a step that used it. Any one step hides it. */
  public static final int PREFETCH = 120;

  /** How long the undo circuit takes for each trail entry. */
  public static final int UNDO_ENTRY = 80;

  /** The least that a coprocessor's access keeps a memory's port busy. */
  public static final int COPROCESSOR_ACCESS = 120;

  /** From the clock edge to the control lines; starts every path. */
  static final int DECODE = 40;

  static final int REGISTER_READ = 30;
  static final int MEMORY_READ = 50;
  static final int BYPASS = 15;
  static final int ALU_LOGIC = 45;
  static final int ALU_CARRY = 65;
  static final int ALU_STEP = 85;
  static final int REGISTER_WRITE = 15;
  static final int MEMORY_WRITE = 25;
  static final int BRANCH = 35;
  static final int MULTIWAY = 50;

  /** Reading the next word from the control store; ends the sequencer's path. */
  static final int FETCH = 70;

  private Timing() {}

  /** The shortest cycle in which the hardware can complete this word. */
  public static int shortestCycleNs(Microword word) {
    int result = Math.max(word.r().delayNs(), word.s().delayNs()) + word.alu().delayNs();
    int y =
        switch (word.y()) {
          case NONE -> 0;
          case ALU -> result;
          case R -> word.r().delayNs();
          case S -> word.s().delayNs();
        };
    int throughAlu = result + REGISTER_WRITE;
    int throughY = y + word.y().delayNs() + word.destination().delayNs();
    int throughSequencer = word.sequence().delayNs() + FETCH;
    int longest = DECODE + Math.max(throughSequencer, Math.max(throughAlu, throughY));
    return Math.max(SHORTEST_CYCLE, (longest + CYCLE_STEP - 1) / CYCLE_STEP * CYCLE_STEP);
  }

  /**
   * Whether the step must wait for the undo circuit: it uses the global stack or the trail, it
   * starts the coprocessor, or the sequencer does anything but take the next word.
   */
  public static boolean waitsForUndo(Microword word) {
    return word.sequence() != Sequence.NEXT
        || word.coprocessor() != 0
        || usesUndoneMemory(word.r())
        || usesUndoneMemory(word.s())
        || usesUndoneMemory(word.destination());
  }

  private static boolean usesUndoneMemory(Operation operation) {
    return operation.units().contains(Unit.GLOBAL_STACK)
        || operation.units().contains(Unit.TRAIL_STACK);
  }
}
