package pek.grim.count;

/** Adds up the clocks of the job that a unit is doing. */
public final class Meter {
  private final Costs costs;
  private long clocks;

  public Meter(Costs costs) {
    this.costs = costs;
  }

  public void charge(Cost cost, long times) {
    clocks += costs.of(cost) * times;
  }

  public long clocks() {
    return clocks;
  }

  public void reset() {
    clocks = 0;
  }
}
