package pek.emulator;

/**
 * Why the hardware refused a step or a host's access. The step or access has had no effect.
 *
 * @param address the refused step's place in the control store; -1 for an access by the host
 * @param from for an empty word, the address of the step that led there; otherwise, and after a
 *     jump by the host, -1
 * @param outOfHeap whether a memory is full short of its capacity, because the Java heap is
 */
public record Fault(Kind kind, int address, String message, int from, boolean outOfHeap) {
  /** A fault that neither an earlier step nor the Java heap is to blame for. */
  public Fault(Kind kind, int address, String message) {
    this(kind, address, message, -1, false);
  }

  /** What went wrong. An address beyond a memory counts as that memory being full. */
  public enum Kind {
    EMPTY_WORD,
    ILLEGAL_WORD,
    GLOBAL_STACK_FULL,
    TRAIL_FULL,
    PROCESS_MEMORY_FULL,
    COMMON_MEMORY_FULL,
    HARDWARE_STACK_FULL,
    RETURN_STACK_FULL,
    /** A pop from an empty stack, or an address below the process memory. */
    UNDERFLOW,
    /** There is no coprocessor, its stack is full, or it refuses a function or its operands. */
    COPROCESSOR,
    /** Only the host writes the control store, so no step causes this one. */
    CONTROL_STORE_FULL;

    /**
     * Whether a program has outgrown a memory. The sequencer's return stack does not count: only
     * the nesting of the microcode fills it.
     */
    public boolean isFullMemory() {
      return switch (this) {
        case GLOBAL_STACK_FULL,
            TRAIL_FULL,
            PROCESS_MEMORY_FULL,
            COMMON_MEMORY_FULL,
            HARDWARE_STACK_FULL,
            CONTROL_STORE_FULL ->
            true;
        case EMPTY_WORD, ILLEGAL_WORD, RETURN_STACK_FULL, UNDERFLOW, COPROCESSOR -> false;
      };
    }
  }
}
