package pek.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What each level of optimisation gains in simulated time, as the manual's table. */
final class Levels {
  private Levels() {}

  static void run(Path directory, List<Workload> workloads)
      throws IOException, InterruptedException {
    Bench.print("| Program | Steps at `-O0` | `-O1` | `-O2` | `-O3` |%n|---|--:|--:|--:|--:|");
    Mean[] means = {new Mean(), new Mean(), new Mean()};
    Path stats = directory.resolve("stats.json");
    for (Workload workload : workloads) {
      String file = workload.write(directory, 0, true);
      String answer = run(directory, file, 0);
      double steps = Bench.statistic(stats, "steps");
      double time = Bench.statistic(stats, "timeNs");
      double[] gains = new double[means.length];
      for (int i = 0; i < gains.length; i++) {
        if (!run(directory, file, i + 1).equals(answer)) {
          throw new IOException(workload.name() + " prints something else at -O" + (i + 1));
        }
        gains[i] = time / Bench.statistic(stats, "timeNs");
        means[i].add(gains[i]);
      }
      Bench.print(
          "| %s | %,.0f | %.2f | %.2f | %.2f |",
          workload.name(), steps, gains[0], gains[1], gains[2]);
    }
    Bench.print(
        "| Geometric mean | | %.2f | %.2f | %.2f |",
        means[0].value(), means[1].value(), means[2].value());
  }

  private static String run(Path directory, String file, int level)
      throws IOException, InterruptedException {
    List<String> command = Bench.pek("run", "-q", "-O" + level, "--stats", "stats.json", file);
    return Workload.normalized(Sample.of(directory, command).output());
  }
}
