package pek.emulator;

/** A step engine that shows how much a fast engine has left to it. */
final class CountingEngine extends StepEngine {
  long steps;

  CountingEngine(Machine machine) {
    super(machine);
  }

  @Override
  Stop execute(Instruction word) {
    Stop stop = super.execute(word);
    steps++;
    return stop;
  }
}
