package pek.emulator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pek.microcode.Timing;

/**
 * A coprocessor's way to the machine, for one function. Reads see the state from before the step.
 * Everything else is held back until the function ends, so that a fault leaves no trace.
 */
public final class CoprocessorBus {
  /** The writes to the global stack, without their old values. */
  final List<Write> assignments = new ArrayList<>();

  final List<Long> results = new ArrayList<>();
  private final Machine machine;
  private final Usage nothing;
  private final Map<String, Long> counts;
  private long commonReads;
  private long cellAccesses;
  private long spentNs;

  CoprocessorBus(Machine machine, Usage nothing) {
    this.machine = machine;
    this.nothing = nothing;
    counts = new LinkedHashMap<>(nothing.counts());
  }

  /** A word of common memory; a fault beyond it. */
  public long readCommon(long address) {
    commonReads++;
    return machine.commonMemory.load(address);
  }

  /** A cell of the global stack; a fault beyond it. */
  public long readCell(long cell) {
    cellAccesses++;
    return machine.globalStack.load(cell);
  }

  /** Writes a cell of the global stack, and trails it. */
  public void assign(long cell, long word) {
    cellAccesses++;
    machine.globalStack.reserve(cell);
    assignments.add(Write.set(Target.GLOBAL_STACK, (int) cell, 0, machine.model().narrow(word)));
  }

  /** Pushes a word for the microcode to read from CX. */
  public void result(long word) {
    machine.socket.stack.reserve(results.size());
    results.add(machine.model().narrow(word));
  }

  /** Adds to the function's time, which is never less than its accesses need. */
  public void spend(long ns) {
    spentNs += ns;
  }

  /** Adds to one of the coprocessor's {@link Coprocessor#counters}. */
  public void count(String counter, long amount) {
    Long before = counts.get(counter);
    if (before == null) {
      throw refuse("it has no counter " + counter);
    }
    counts.put(counter, before + amount);
  }

  /** The fault to throw for a function or operands that the coprocessor cannot take. */
  public FaultException refuse(String why) {
    return new FaultException(
        Fault.Kind.COPROCESSOR, "the coprocessor " + nothing.name() + " stopped: " + why);
  }

  /** The counters of the finished function. Common memory has two ports. */
  Usage usage() {
    long accessNs = Math.max((commonReads + 1) / 2, cellAccesses) * Timing.COPROCESSOR_ACCESS;
    counts.put(Usage.STARTS, 1L);
    counts.put(Usage.TIME_NS, Math.max(spentNs, accessNs));
    return new Usage(nothing.name(), counts);
  }
}
