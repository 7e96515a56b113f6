package pek.emulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The coprocessor's place on the buses: its stack CX, its flag and its counters. */
final class Socket {
  private static final Limit LIMIT =
      new Limit(Fault.Kind.COPROCESSOR, "the coprocessor's stack", "words", 1024);

  final HardwareStack stack = new HardwareStack(LIMIT);
  boolean ok;

  /** Null, like the coprocessor, if none is attached. */
  Usage total;

  private final Machine machine;
  final Coprocessor coprocessor;
  private final Usage nothing;

  // What the last start did, for an observer.
  private final List<Write> lastWrites = new ArrayList<>();
  private Usage lastUsage;

  Socket(Machine machine, Coprocessor coprocessor) {
    this.machine = machine;
    this.coprocessor = coprocessor;
    nothing = coprocessor == null ? null : Usage.none(coprocessor);
    total = nothing;
  }

  boolean isAttached() {
    return coprocessor != null;
  }

  /** Faults if the word needs a coprocessor and there is none. */
  void admit(Instruction word) {
    if (word.usesCoprocessor && !isAttached()) {
      throw new FaultException(
          Fault.Kind.COPROCESSOR,
          "the word uses the coprocessor, but none is attached; --cam attaches the CAM unifier");
    }
  }

  /** Runs a function to its end and makes the step wait for it, or faults and does nothing. */
  void start(int function) {
    CoprocessorBus bus = new CoprocessorBus(machine, nothing);
    boolean succeeded = coprocessor.run(function, Arrays.copyOf(stack.words, stack.size), bus);
    machine.trail.reserve(bus.assignments.size());

    lastWrites.clear();
    while (stack.size > 0) {
      stack.size--;
      lastWrites.add(Write.pop(Target.COPROCESSOR_STACK, stack.size, stack.words[stack.size]));
    }
    for (Write assignment : bus.assignments) {
      int cell = assignment.at();
      long old = machine.globalStack.read(cell);
      lastWrites.add(Write.set(Target.GLOBAL_STACK, cell, old, assignment.newValue()));
      lastWrites.add(Write.push(Target.TRAIL, machine.trail.size, cell));
      machine.globalStack.bind(cell, assignment.newValue());
    }
    for (long result : bus.results) {
      lastWrites.add(Write.push(Target.COPROCESSOR_STACK, stack.size, result));
      stack.push(result);
    }
    lastWrites.add(Write.set(Target.CX_OK, 0, ok ? 1 : 0, succeeded ? 1 : 0));
    ok = succeeded;
    lastUsage = bus.usage();
    total = total.plus(lastUsage);
    machine.clock.waitNs += lastUsage.count(Usage.TIME_NS);
  }

  /** Adds the last start's writes to a list, and returns its counters. */
  Usage describeLastStart(List<Write> writes) {
    writes.addAll(lastWrites);
    return lastUsage;
  }

  void resetCounters() {
    total = nothing;
  }
}
