package pek.traces.report;

/**
 * A row of the paper's Table 4: some steps, and those of them that do exactly two, three and four
 * of the four things that can go on at once.
 */
public record Parallelism(long steps, long two, long three, long four) {
  public Parallelism plus(Parallelism other) {
    return new Parallelism(
        steps + other.steps, two + other.two, three + other.three, four + other.four);
  }
}
