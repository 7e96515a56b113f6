package pek.emulator;

import java.util.List;

/**
 * A unit on the buses that microcode can start. Its operands, results, flag and counters are kept
 * by the machine, so a coprocessor that keeps no state of its own is traced and replayed exactly.
 */
public interface Coprocessor {
  /** The name in reports. */
  String name();

  /** The names that it gives to {@link CoprocessorBus#count}, in the order for reports. */
  List<String> counters();

  /**
   * Performs a function, and returns what {@code cx_ok} will say.
   *
   * @param function the microword's {@code coprocessor} field, 1 to 31
   * @param operands the words that were pushed on CX, oldest first
   * @throws FaultException from the bus; the step then has no effect
   */
  boolean run(int function, long[] operands, CoprocessorBus bus);
}
