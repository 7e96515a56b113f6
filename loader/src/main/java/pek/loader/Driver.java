package pek.loader;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import pek.emulator.Engine;
import pek.emulator.Fault;
import pek.emulator.FaultException;
import pek.emulator.Machine;
import pek.emulator.Stop;
import pek.emulator.Write;
import pek.loader.common.Options;
import pek.loader.common.Outcome;
import pek.loader.host.Host;
import pek.loader.host.Whereabouts;
import pek.loader.memory.BadRequest;
import pek.loader.memory.Store;

/** Runs the machine and lets the host serve it, until there is an outcome. */
final class Driver {
  /** How many steps the machine runs between two looks for an interrupt. */
  private static final long SLICE = 1 << 22;

  /** The same for observed steps, each of which may cost as much as a thousand plain ones. */
  private static final long OBSERVED_SLICE = 1 << 12;

  private final Store store;
  private final Machine machine;
  private final Host host;
  private final Engine plainEngine;
  private final long maxSteps;
  private final List<Write> writes = new ArrayList<>();
  private Engine engine;
  private RunObserver observer;
  private Governor governor;
  private volatile boolean interrupted;
  private long hostCalls;

  /** {@code host} is null for a microprogram without the runtime. */
  Driver(Store store, Host host, Options options) {
    this.store = store;
    this.machine = store.machine();
    this.host = host;
    this.maxSteps = options.maxSteps();
    plainEngine = Engine.of(options.engine(), machine);
    engine = plainEngine;
  }

  /** Sets the counters to zero. From now on this observer, or none if null, sees the run. */
  void count(RunObserver next) {
    governor = next instanceof Governor driving ? driving : null;
    observer = governor == null ? next : null;
    engine = observer == null ? plainEngine : Engine.observed(machine, observer);
    Consumer<Write> recorder = observer == null ? null : writes::add;
    machine.recordHostWrites(recorder);
    writes.clear();
    machine.resetCounters();
    hostCalls = 0;
  }

  long hostCalls() {
    return hostCalls;
  }

  void interrupt(boolean interrupt) {
    interrupted = interrupt;
  }

  /** Counts a turn of the host's, and tells the observer what it has written. */
  void hostTurn(String name) {
    hostCalls++;
    if (observer != null) {
      observer.host(name, new ArrayList<>(writes));
      writes.clear();
    }
  }

  Outcome run() {
    return run(Long.MAX_VALUE);
  }

  /** Returns null if there is no outcome within this many steps. */
  Outcome run(long steps) {
    long pause = machine.steps() + Math.min(steps, Long.MAX_VALUE - machine.steps());
    Outcome outcome = null;
    while (outcome == null && machine.steps() < pause) {
      long left = maxSteps - machine.steps();
      if (interrupted) {
        outcome = stopped(Outcome.Reason.INTERRUPTED, "interrupted");
      } else if (left <= 0) {
        String message =
            "stopped after " + machine.steps() + " steps, the limit set by --max-steps";
        outcome = stopped(Outcome.Reason.STEP_LIMIT, message);
      } else {
        Stop stop = advance(Math.min(Math.min(left, pause - machine.steps()), SLICE));
        outcome =
            switch (stop) {
              case LIMIT -> null;
              case HALT -> new Outcome.Halted(0);
              case HOST -> serve();
              case FAULT -> fault(machine.fault());
            };
      }
    }
    return outcome;
  }

  /** Runs at most so many steps, on the plain engine where the observer needs to see none. */
  private Stop advance(long most) {
    if (governor != null) {
      return governor.advance(most);
    }
    long done = machine.steps();
    if (observer == null || done >= observer.lastStep()) {
      return plainEngine.run(most);
    }
    long unseen = observer.firstStep() - 1 - done;
    return unseen > 0
        ? plainEngine.run(Math.min(most, unseen))
        : engine.run(Math.min(Math.min(most, OBSERVED_SLICE), observer.lastStep() - done));
  }

  /** Runs the runtime's code that clears the machine for a goal. Returns null if it did. */
  Outcome boot() {
    machine.jump(store.address("boot"));
    long end = machine.steps() + SLICE;
    Stop stop = Stop.LIMIT;
    while (stop == Stop.LIMIT && machine.steps() < end && !interrupted) {
      stop = advance(SLICE);
    }
    if (stop == Stop.HALT) {
      return null;
    } else if (interrupted) {
      return stopped(Outcome.Reason.INTERRUPTED, "interrupted");
    }
    String why = stop == Stop.FAULT ? machine.fault().message() : "it does not halt";
    return stopped(Outcome.Reason.FAULT, "the runtime's boot code failed: " + why);
  }

  private Outcome serve() {
    if (host == null) {
      return refused("the microprogram called the host, but has no mailbox: include runtime.uasm");
    }
    String request = "?";
    try {
      request = observer == null ? null : host.requestName();
      return host.serve();
    } catch (BadRequest | FaultException e) {
      return refused("the host cannot serve this request: " + e.getMessage());
    } finally {
      hostTurn(request);
    }
  }

  private Outcome refused(String message) {
    return new Outcome.Stopped(Outcome.Reason.FAULT, message, Whereabouts.last(store).describe());
  }

  private Outcome fault(Fault fault) {
    if (host != null && fault.kind().isFullMemory()) {
      Outcome outcome = host.raiseFullMemory(fault);
      hostTurn("fault");
      return outcome;
    }
    String where = Whereabouts.next(store).describe();
    if (fault.from() >= 0) {
      where +=
          "\n  reached from\n" + Whereabouts.of(store, machine.steps(), fault.from()).describe();
    }
    return new Outcome.Stopped(Outcome.Reason.FAULT, "machine fault: " + fault.message(), where);
  }

  private Outcome stopped(Outcome.Reason reason, String message) {
    return new Outcome.Stopped(reason, message, Whereabouts.next(store).describe());
  }
}
