package pek.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What starting, reporting and tracing cost. */
final class Overheads {
  private static final int STARTS = 21;
  private static final String LONG_RUN = "between(1, 300000, _), reverse30(_), fail ; true";
  private static final String TRACED_RUN = "between(1, 300, _), reverse30(_), fail ; true";

  private Overheads() {}

  static void run(Path directory, int rounds) throws IOException, InterruptedException {
    String reverse = Bench.ROOT.resolve("examples/reverse.pl").toString();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = Bench.ROOT.resolve("bench/target/classes").toString();
    List<Sample> starts =
        Sample.medians(
            directory,
            List.of(
                List.of(java, "-cp", classes, Empty.class.getName()),
                Bench.pek("run", reverse, "-g", "reverse30(R)")),
            STARTS);
    Bench.print(
        "run of reverse 30   %.3f s, %.1f times an empty Java program's %.3f s; %d MB",
        starts.get(1).seconds(),
        starts.get(1).seconds() / starts.get(0).seconds(),
        starts.get(0).seconds(),
        starts.get(1).peakMegabytes());

    List<Sample> runs =
        Sample.medians(
            directory,
            List.of(
                Bench.pek("run", reverse, "-g", LONG_RUN),
                Bench.pek("report", reverse, "-g", LONG_RUN)),
            rounds);
    Bench.print(
        "report              %.2f s, %.2f times run's %.2f s",
        runs.get(1).seconds(),
        runs.get(1).seconds() / runs.get(0).seconds(),
        runs.get(0).seconds());

    List<String> command =
        Bench.pek("trace", reverse, "-g", TRACED_RUN, "-o", "trace.jsonl", "--stats", "stats.json");
    Sample trace = Sample.medians(directory, List.of(command), rounds).get(0);
    double steps = Bench.statistic(directory.resolve("stats.json"), "steps");
    Bench.print(
        "trace to a file     %,.0f steps a second over %,.0f steps; %d MB",
        steps / trace.seconds(), steps, trace.peakMegabytes());
  }
}
