package pek.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmarks' command line. */
@Command(
    name = "bench/run",
    showDefaultValues = true,
    footer = "Example: bench/run --only 'gnu-.*' --systems fast-O3")
public final class Bench implements Callable<Integer> {
  static final Path ROOT = Path.of(System.getProperty("pek.root"));

  private enum Kind {
    SPEED,
    LEVELS,
    OVERHEADS,
    ENGINES
  }

  @Parameters(
      arity = "0..1",
      description =
          "speed: whole processes against swipl -O and gprolog. levels: simulated time at each -O."
              + " overheads: start-up, report and trace. engines: JMH.")
  private Kind kind = Kind.SPEED;

  @Option(names = "--only", description = "A regular expression for the programs' names.")
  private Pattern only = Pattern.compile(".*");

  @Option(names = "--systems", split = ",", description = "What to run beside swipl.")
  private List<String> systems = new ArrayList<>(Speed.SYSTEMS);

  @Option(names = "--seconds", description = "How long each loop takes swipl.")
  private double seconds = 2;

  @Option(names = "--rounds", description = "Runs of each command, of which the median counts.")
  private int rounds = 3;

  @Option(names = "--help", usageHelp = true, description = "Show this.")
  private boolean help;

  private Bench() {}

  /** Runs one kind of benchmark. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Bench()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException, RunnerException {
    List<Workload> workloads =
        Workload.all().stream().filter(w -> only.matcher(w.name()).matches()).toList();
    if (workloads.isEmpty() || rounds < 1 || !Speed.SYSTEMS.containsAll(systems)) {
      System.err.println(
          "error: --only must match a program, --rounds be positive, and --systems among "
              + Speed.SYSTEMS);
      return 2;
    }
    Path directory = Files.createTempDirectory("pek-bench");
    try {
      switch (kind) {
        case SPEED -> new Speed(directory, systems).run(workloads, seconds, rounds);
        case LEVELS -> Levels.run(directory, workloads);
        case OVERHEADS -> Overheads.run(directory, rounds);
        case ENGINES -> new Runner(new OptionsBuilder().include("EngineBenchmark").build()).run();
      }
      return 0;
    } catch (IOException e) {
      System.err.println("error: " + e.getMessage());
      return 1;
    } finally {
      try (Stream<Path> files = Files.list(directory)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(directory);
    }
  }

  static List<String> pek(String... arguments) {
    List<String> command = new ArrayList<>(List.of(ROOT.resolve("pek").toString()));
    command.addAll(List.of(arguments));
    return command;
  }

  static double statistic(Path statistics, String key) throws IOException {
    return new ObjectMapper().readTree(statistics.toFile()).get(key).asDouble();
  }

  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
