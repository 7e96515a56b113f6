package pek.emulator;

/** Runs a machine. All state is the machine's, so several engines may take turns on one. */
public interface Engine {
  /** An engine for this machine. */
  static Engine of(EngineKind kind, Machine machine) {
    return switch (kind) {
      case STEP -> new StepEngine(machine);
      case FAST -> new FastEngine(new StepEngine(machine), FastEngine.HOT);
    };
  }

  /** The step engine, telling an observer of each step that it completes. */
  static Engine observed(Machine machine, StepObserver observer) {
    return new ObservedEngine(machine, observer);
  }

  /** Runs at most this many more steps. */
  Stop run(long maxSteps);
}
