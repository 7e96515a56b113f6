package pek.api;

import java.util.List;

/**
 * A unit of your own on the machine's buses. Microcode pushes operands on {@code CX}, starts it
 * with {@code coprocessor = N}, and then tests {@code cx_ok} and pops the results. The machine
 * keeps those and the counters, so machines can share a coprocessor that has no state of its own.
 */
public interface Coprocessor {
  /** The name in reports and messages. */
  String name();

  /**
   * The names that it gives to {@link Bus#count}, in the order for reports. Reports keep {@code
   * name}, {@code starts} and {@code timeNs} for themselves.
   */
  default List<String> counters() {
    return List.of();
  }

  /**
   * Performs a function, and returns what {@code cx_ok} will say. Exceptions from the bus must pass
   * through: they are machine faults. Any other ends the run and reaches the machine's caller.
   *
   * @param function the microword's {@code coprocessor} field, 1 to 31
   * @param operands the words that were pushed on {@code CX}, oldest first
   * @param bus valid during this call
   */
  boolean run(int function, List<Word> operands, Bus bus);
}
