package pek.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A benchmark program.
 *
 * @param goal one iteration
 * @param show a goal that prints the answer
 */
record Workload(String name, Path file, String goal, String show, boolean classic) {
  private static final Path CLASSICS = Path.of("/usr/share/doc/gprolog-doc/examples/ExamplesPl");

  /** Ours, from {@code examples/}, and GNU Prolog's classic ones if they are installed. */
  static List<Workload> all() throws IOException {
    List<Workload> all = new ArrayList<>();
    all.add(ours("reverse", "reverse30(A)"));
    all.add(ours("qsort", "qsort50(A)"));
    all.add(ours("queens", "findall(Q, queens(8, Q), A)"));
    all.add(ours("tak", "tak(18, 12, 6, A)"));
    all.add(ours("zebra", "zebra(A, _)"));
    all.add(ours("deriv", "d((x+1)*(x^2+2)*(x^3+3)/log(log(x)), x, A)"));
    all.add(ours("sieve", "primes(1000, A)"));
    if (Files.isDirectory(CLASSICS)) {
      try (Stream<Path> files = Files.list(CLASSICS)) {
        for (Path file : files.sorted().toList()) {
          String name = file.getFileName().toString().replace(".pl", "");
          if (file.toString().endsWith(".pl")
              && !List.of("common", "hook", "tak_gvar").contains(name)) {
            // The quiet run of query has a name of its own, and with any other it does nothing.
            String quiet = name.equals("query") ? "benchmark(fail)" : "benchmark(false)";
            all.add(new Workload("gnu-" + name, file, quiet, "benchmark(true)", true));
          }
        }
      }
    }
    return all;
  }

  /** The goal binds A to its answer. */
  private static Workload ours(String name, String goal) {
    Path file = Bench.ROOT.resolve("examples").resolve(name + ".pl");
    return new Workload(name, file, goal.replace("A", "_"), goal + ", write(A), nl", false);
  }

  /**
   * Writes a program that runs a failure-driven loop, prints the answer and halts.
   *
   * @param modes whether to keep the mode declarations, which only pek reads
   */
  String write(Path directory, long iterations, boolean modes) throws IOException {
    String text = Files.readString(file).replace(":- include(common).", "get_cpu_time(0).");
    if (!modes) {
      text = text.replaceAll("(?m)^:- mode\\b.*$", "");
    }
    // GNU Prolog cannot link a second append/3 or reverse/2, and SWI-Prolog keeps its own string/1.
    text = text.replaceAll(classic ? "\\b(string)\\(" : "\\b(append|reverse)\\(", "my_$1(");
    String loop =
        """

        bench_loop :- between(1, %s, _), \\+ \\+ ( %s ), fail.
        bench_loop.
        bench_main :- bench_loop, ( %s ), !, halt.
        :- initialization(bench_main).
        """
            .formatted(iterations, goal, show);
    String name = modes ? "moded.pl" : "plain.pl";
    Files.writeString(directory.resolve(name), text + loop);
    return name;
  }

  /** An answer without what systems may write differently: blanks, and the names of variables. */
  static String normalized(String output) {
    return output.replaceAll("_G?\\d+", "_").replaceAll("[ ()]", "");
  }
}
