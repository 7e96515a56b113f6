package pek.grim;

/** Adds up the clocks of the job that a unit is doing. */
final class Meter {
  private final Costs costs;
  private long clocks;

  Meter(Costs costs) {
    this.costs = costs;
  }

  void charge(Cost cost, long times) {
    clocks += costs.of(cost) * times;
  }

  long clocks() {
    return clocks;
  }

  void reset() {
    clocks = 0;
  }
}
