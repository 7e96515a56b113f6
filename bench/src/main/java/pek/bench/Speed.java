package pek.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Times whole processes of pek and of its peers on the same loops, and checks their answers. */
final class Speed {
  static final List<String> SYSTEMS =
      List.of("gprolog", "fast-O3", "fast-O0", "step-O3", "step-O0");

  /** Reverse 30 on the real machine: 8,955 steps in 1.39 ms. */
  private static final double REAL_STEPS_A_SECOND = 8955 / 1.39e-3;

  private static final double SHORTEST_CALIBRATION = 0.4;

  private final Path directory;
  private final List<String> systems;
  private final Map<String, Mean> means = new LinkedHashMap<>();

  Speed(Path directory, List<String> systems) {
    this.directory = directory;
    this.systems = systems;
  }

  /** Each loop takes SWI-Prolog about this many seconds. */
  void run(List<Workload> workloads, double seconds, int rounds)
      throws IOException, InterruptedException {
    Bench.print(
        "%-16s %-8s %8s %9s %10s %8s %6s",
        "program", "system", "seconds", "vs swipl", "M steps/s", "vs real", "MB");
    for (Workload workload : workloads) {
      measure(workload, iterations(workload, seconds), rounds);
    }
    Bench.print("%nSpeed against swipl -O, geometric mean");
    means.forEach((group, mean) -> Bench.print("%-25s %18.2f", group, mean.value()));
  }

  private static List<String> swipl(String file) {
    return List.of("swipl", "-O", "-q", "-f", "none", "--traditional", file);
  }

  private long iterations(Workload workload, double seconds)
      throws IOException, InterruptedException {
    double empty = Sample.of(directory, swipl(workload.write(directory, 0, false))).seconds();
    for (long count = 1; ; count *= 4) {
      double loop =
          Sample.of(directory, swipl(workload.write(directory, count, false))).seconds() - empty;
      if (loop >= SHORTEST_CALIBRATION) {
        return Math.max(1, Math.round(count * seconds / loop));
      }
    }
  }

  private void measure(Workload workload, long iterations, int rounds)
      throws IOException, InterruptedException {
    String plain = workload.write(directory, iterations, false);
    String moded = workload.write(directory, iterations, true);
    List<List<String>> commands = new ArrayList<>(List.of(swipl(plain)));
    for (String system : systems) {
      if (system.equals("gprolog")) {
        Sample.of(
            directory,
            List.of("gplc", "--no-top-level", "--no-redef-error", "-o", "native", plain));
        commands.add(List.of(directory.resolve("native").toString()));
      } else {
        String[] parts = system.split("-");
        commands.add(
            Bench.pek(
                "run",
                "-q",
                "--engine",
                parts[0],
                "-" + parts[1],
                "--stats",
                system + ".json",
                moded));
      }
    }
    List<Sample> samples = Sample.medians(directory, commands, rounds);
    Sample reference = samples.get(0);
    Bench.print(
        "%-16s %-8s %8.2f %36d",
        workload.name(), "swipl", reference.seconds(), reference.peakMegabytes());
    for (int i = 0; i < systems.size(); i++) {
      row(workload, systems.get(i), samples.get(i + 1), reference);
    }
  }

  private void row(Workload workload, String system, Sample sample, Sample reference)
      throws IOException {
    if (!Workload.normalized(sample.output()).equals(Workload.normalized(reference.output()))) {
      throw new IOException(
          workload.name()
              + " on "
              + system
              + " printed\n"
              + sample.output()
              + "and on swipl\n"
              + reference.output());
    }
    double ratio = reference.seconds() / sample.seconds();
    means
        .computeIfAbsent((workload.classic() ? "classic, " : "ours, ") + system, key -> new Mean())
        .add(ratio);
    if (system.equals("gprolog")) {
      Bench.print(
          "%-16s %-8s %8.2f %9.2f %26d",
          "", system, sample.seconds(), ratio, sample.peakMegabytes());
      return;
    }
    double rate = Bench.statistic(directory.resolve(system + ".json"), "steps") / sample.seconds();
    Bench.print(
        "%-16s %-8s %8.2f %9.2f %10.0f %8.1f %6d",
        "",
        system,
        sample.seconds(),
        ratio,
        rate / 1e6,
        rate / REAL_STEPS_A_SECOND,
        sample.peakMegabytes());
  }
}
