package pek.cli.commands;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pek.cli.args.Arguments;
import pek.cli.args.Syntax;
import pek.cli.args.UsageException;
import pek.cli.io.Output;
import pek.cli.io.Outputs;
import pek.cli.io.Status;
import pek.cli.io.Terminal;
import pek.kl1.Kl1Compiler;
import pek.kl1.RuntimeSources;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceFile;

/** {@code pek kl1}. */
final class Kl1Command implements Command {
  /** The options that each action takes, beside {@code --encoding}. */
  private static final Map<String, List<String>> ACTIONS =
      Map.of(
          "run", List.of("--quiet", "--trace", "--profile", "--heap", "--memory", "--stats"),
          "build", List.of("--output", "--trace"),
          "emit", List.of("--output", "--no-runtime"));

  @Override
  public void declare(Syntax syntax) {
    syntax
        .operands(
            "run|build|emit [OPTION]... FILE... [-- ARGUMENT...]",
            "FILE",
            "The program's modules. run starts main:main, build makes an executable, and emit"
                + " writes C. The C compiler is cc or $CC, with any $CFLAGS.")
        .option("FILE", "build: the executable. emit: the C file.", "-o", "--output")
        .flag("run: print no summary.", "-q", "--quiet")
        .flag("run: show each reduction. build: allow --trace and --profile.", "--trace")
        .flag("run: count each predicate's reductions.", "--profile")
        .option("SIZE", "run: the least to allocate between collections (default: 256K).", "--heap")
        .option("SIZE", "run: the most that the heap may grow to (default: 1G).", "--memory")
        .option("FILE", "run: write the run's statistics as JSON.", "--stats")
        .flag("emit: leave out the runtime, and include kl1.h.", "--no-runtime")
        .option("NAME", "The sources' encoding, if it is not UTF-8 or UTF-16.", "--encoding")
        .example("run examples/kl1/primes.kl1")
        .example("run examples/kl1/queens.kl1 --profile")
        .example("build examples/kl1/bank/*.kl1 -o bank")
        .example("emit examples/kl1/nrev.kl1 --no-runtime");
  }

  @Override
  public int execute(Arguments arguments, Terminal terminal, Outputs outputs) {
    String action = action(arguments);
    List<String> operands = arguments.operands();
    int end = operands.size() - (action.equals("run") ? arguments.afterOptions() : 0);
    if (end < 2) {
      throw new UsageException("no input file");
    }
    List<Path> files = operands.subList(1, end).stream().map(Arguments::path).toList();
    outputs.protect(files);
    if (action.equals("emit")) {
      Output output = outputs.claim(arguments.text("-o"));
      String program = compile(files, arguments, terminal);
      output.write(arguments.has("--no-runtime") ? program : RuntimeSources.standalone(program));
      return Status.SUCCESS;
    }
    boolean run = action.equals("run");
    if (!run && !arguments.has("-o")) {
      throw new UsageException("build needs -o and a name for the executable");
    }
    List<String> options = runtimeOptions(arguments);
    Output output = outputs.claimIfGiven(arguments, run ? "--stats" : "-o");
    String program = compile(files, arguments, terminal);
    boolean traced = arguments.has("--trace") || arguments.has("--profile");
    try (Kl1Executable executable = new Kl1Executable(terminal)) {
      if (!executable.build(program, traced)) {
        terminal.error("interrupted");
        return Status.STOPPED;
      }
      if (run) {
        return executable.run(options, operands.subList(end, operands.size()), output);
      }
      executable.save(output);
      return Status.SUCCESS;
    } catch (IOException e) {
      // The C compiler's own words may take several lines.
      String[] parts = String.valueOf(e.getMessage()).split("\n", 2);
      terminal.error(parts[0]);
      Stream.of(parts).skip(1).forEach(terminal::note);
      return Status.REFUSED;
    }
  }

  private static String action(Arguments arguments) {
    String action = arguments.operands().isEmpty() ? "" : arguments.operands().get(0);
    if (!ACTIONS.containsKey(action)) {
      throw new UsageException(
          "expected run, build or emit" + (action.isEmpty() ? "" : ", not '" + action + "'"));
    }
    for (String option : arguments.options()) {
      if (!option.equals("--encoding") && !ACTIONS.get(action).contains(option)) {
        throw new UsageException("kl1 " + action + " does not take " + option);
      }
    }
    return action;
  }

  private static List<String> runtimeOptions(Arguments arguments) {
    List<String> options = new ArrayList<>();
    for (String option : arguments.options()) {
      if (option.equals("--heap") || option.equals("--memory")) {
        boolean none = option.equals("--heap") && arguments.text(option).equals("0");
        options.addAll(List.of(option, none ? "0" : Long.toString(arguments.size(option, 0))));
      } else if (option.equals("--trace") || option.equals("--profile")) {
        options.add(option);
      }
    }
    if (!arguments.has("--quiet")) {
      options.add("--summary");
    }
    return options;
  }

  private static String compile(List<Path> files, Arguments arguments, Terminal terminal) {
    Charset encoding = arguments.charset("--encoding");
    List<SourceFile> sources =
        files.stream().distinct().map(file -> SourceFile.read(file, encoding)).toList();
    Diagnostics diagnostics = new Diagnostics();
    String program = Kl1Compiler.compile(sources, diagnostics);
    terminal.warnings(diagnostics.all());
    return program;
  }
}
