package pek.emulator;

/** The microprogram counter, the return stack, the jump register JR and the trap vector TV. */
public final class Sequencer {
  /** The return stack's capacity. */
  static final int DEPTH = 16;

  private static final Limit LIMIT =
      new Limit(Fault.Kind.RETURN_STACK_FULL, "the return stack", "addresses", DEPTH);

  final int[] returns = new int[DEPTH];
  int depth;
  int pc;
  long jr;
  long tv;

  /** The address of the step that led to pc, or -1 if the host did. */
  int previous = -1;

  /** The greatest depth that the step engine has pushed to. */
  private int peak;

  Sequencer() {}

  /** The number of addresses on the return stack. */
  public int depth() {
    return depth;
  }

  /** An address on the return stack; 0 is the top. Faults if the stack is not that deep. */
  public int returnAddress(int depthFromTop) {
    if (depthFromTop < 0 || depthFromTop >= depth) {
      throw LIMIT.empty();
    }
    return returns[depth - 1 - depthFromTop];
  }

  /** Faults unless there is room for a push. */
  void reserve() {
    LIMIT.check(depth);
  }

  void push(int address) {
    reserve();
    returns[depth++] = address;
    peak = Math.max(peak, depth);
  }

  /** The greatest depth ever. A translation pushes no zero, and a popped address stays behind. */
  int highWater() {
    int mark = DEPTH;
    while (mark > peak && returns[mark - 1] == 0) {
      mark--;
    }
    return mark;
  }
}
