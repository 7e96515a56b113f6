package pek.grim.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pek.grim.program.Program;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceFile;

/** Runs goals for tests. */
public final class Runs {
  static final Path ROOT = Path.of(System.getProperty("pek.root"));

  /** Enough for any test, and an end to one that loops by mistake. */
  public static final Configuration MACHINE = Configuration.of(3).withLimits(5_000_000, 1L << 28);

  public record Result(List<String> answers, Statistics statistics) {
    /** The answers in order of their text, and then the message if the run was cut short. */
    String text() {
      List<String> lines = new ArrayList<>(answers.stream().sorted().toList());
      if (statistics.stop() != null) {
        lines.add(statistics.stop().message());
      }
      return lines.isEmpty() ? "false" : String.join(" ; ", lines);
    }
  }

  private Runs() {}

  public static Program program(String text, String goal) {
    return Program.load(List.of(SourceFile.of("test.pl", text)), goal, new Diagnostics());
  }

  static Program example(String name, String goal) {
    return program(SourceFile.read(ROOT.resolve("examples/grim/" + name), null).text(), goal);
  }

  public static Result run(Program program, Configuration machine, Observer... observers) {
    Simulation simulation = new Simulation(program, machine);
    Arrays.stream(observers).forEach(simulation::observe);
    List<String> answers = new ArrayList<>();
    return new Result(answers, simulation.run(solution -> answers.add(solution.text())));
  }

  /** The answers, which must be the same without streams, from runs audited at every step. */
  public static String audited(Program program) {
    Result with = run(program, MACHINE, new Auditor());
    Result without = run(program, MACHINE.withStreams(false), new Auditor());
    assertThat(without.text()).isEqualTo(with.text());
    return with.text();
  }
}
