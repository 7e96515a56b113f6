package pek.grim.machine;

import pek.grim.count.Costs;

/**
 * The machine to simulate, and how far to let it run.
 *
 * @param mu the number of matching units
 * @param up the number of unification processors
 * @param gdp the number of graph division processors
 * @param networks how many messages each of the three networks can carry at once
 * @param streams whether goals are divided for pseudo AND-stream parallelism
 * @param maxSteps the most matches, unifications, built-ins, divisions and merges in all
 * @param memoryBytes the most that the cells and processes in the machine may take
 */
public record Configuration(
    int mu,
    int up,
    int gdp,
    int networks,
    boolean streams,
    Costs costs,
    long maxSteps,
    long memoryBytes) {
  /** The most units of one kind. */
  public static final int MOST_UNITS = 4096;

  public Configuration {
    for (int count : new int[] {mu, up, gdp, networks}) {
      if (count < 1 || count > MOST_UNITS) {
        throw new IllegalArgumentException("a number of units is from 1 to " + MOST_UNITS);
      }
    }
  }

  /** A machine with so many units of each kind, streams, the standard costs and 1 GiB. */
  public static Configuration of(int units) {
    return new Configuration(
        units, units, units, units, true, Costs.STANDARD, Long.MAX_VALUE, 1L << 30);
  }

  public Configuration withUnits(int mu, int up, int gdp, int networks) {
    return new Configuration(mu, up, gdp, networks, streams, costs, maxSteps, memoryBytes);
  }

  public Configuration withStreams(boolean streams) {
    return new Configuration(mu, up, gdp, networks, streams, costs, maxSteps, memoryBytes);
  }

  public Configuration withCosts(Costs costs) {
    return new Configuration(mu, up, gdp, networks, streams, costs, maxSteps, memoryBytes);
  }

  public Configuration withLimits(long maxSteps, long memoryBytes) {
    return new Configuration(mu, up, gdp, networks, streams, costs, maxSteps, memoryBytes);
  }

  int count(Block block) {
    return switch (block) {
      case MU -> mu;
      case UP -> up;
      case GDP -> gdp;
      case NETWORK1, NETWORK2, NETWORK3 -> networks;
    };
  }
}
