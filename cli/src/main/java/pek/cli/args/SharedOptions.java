package pek.cli.args;

import java.util.ArrayList;
import java.util.List;
import pek.compiler.ir.Passes;
import pek.emulator.EngineKind;
import pek.emulator.cam.CamCoprocessor;
import pek.loader.common.Options;
import pek.microcode.Model;

/** The options that several commands take, in three nested groups, and the settings they give. */
public final class SharedOptions {
  private SharedOptions() {}

  public static void model(Syntax syntax) {
    syntax.option("1984|wide", "The machine as it was, or with wider words (default).", "--model");
  }

  /** For a command that reads sources, which may be Prolog. */
  public static void compiling(Syntax syntax) {
    model(syntax);
    syntax
        .option("LEVEL", "Optimisation: -O0, the paper's compiler (default), to -O3.", "-O")
        .option("PASS,...", "Switch optimisations off; a wrong name lists them.", "--disable")
        .flag("Leave all clauses to the microcoded interpreter.", "--interpret")
        .option(
            "iso|swi", "With swi, 4/2 is 2 and \"text\" is no list (default: iso).", "--dialect");
    encoding(syntax);
  }

  public static void encoding(Syntax syntax) {
    syntax.option("NAME", "The sources' encoding, if it is not UTF-8 or UTF-16.", "--encoding");
  }

  /** For a command that runs the machine. */
  public static void running(Syntax syntax) {
    syntax
        .option("GOAL", "The goal. Without one, the directives or the .entry run.", "-g", "--goal")
        .flag("Find every answer, not only the first.", "--all")
        .flag("Print no answers and no summary.", "-q", "--quiet");
    compiling(syntax);
    syntax
        .flag("Attach the CAM unifier, which takes over large unifications.", "--cam")
        .option("N", "Its capacity in nodes (default: 65536). Implies --cam.", "--cam-words")
        .option("step|fast", "The engines differ only in speed (default: fast).", "--engine")
        .option("N", "Stop after N steps.", "--max-steps")
        .option("SIZE", "The machine's memory in all, such as 64M (default: 1G).", "--memory")
        .option("FILE", "Write the run's statistics as JSON.", "--stats");
  }

  private static int camWords(Arguments arguments) {
    if (!arguments.has("--cam") && !arguments.has("--cam-words")) {
      return 0;
    }
    return (int)
        arguments.number("--cam-words", 1, CamCoprocessor.MOST_WORDS, CamCoprocessor.DEFAULT_WORDS);
  }

  /** The settings. An option that is not given, or that the command lacks, keeps its default. */
  public static Options read(Arguments arguments) {
    Options defaults = Options.DEFAULT;
    int level = Math.max(0, arguments.choice("-O", List.of("0", "1", "2", "3")));
    List<String> models = new ArrayList<>();
    for (Model model : Model.values()) {
      models.add(model.label());
    }
    int model = arguments.choice("--model", models);
    return defaults
        .withPasses(Passes.level(level).without(disabled(arguments)))
        .withModel(model < 0 ? defaults.model() : Model.values()[model])
        .withEngine(arguments.choice("--engine", EngineKind.values(), defaults.engine()))
        .withMaxSteps(arguments.number("--max-steps", 0, defaults.maxSteps()))
        .withMemoryBytes(arguments.size("--memory", defaults.memoryBytes()))
        .withInterpret(arguments.has("--interpret"))
        .withSwi(arguments.choice("--dialect", List.of("iso", "swi")) == 1)
        .withCamWords(camWords(arguments))
        .withEncoding(arguments.charset("--encoding"));
  }

  /** The passes that {@code --disable} names. */
  public static List<String> disabled(Arguments arguments) {
    String given = arguments.text("--disable");
    List<String> names = given == null ? List.of() : List.of(given.split(",", -1));
    for (String name : names) {
      List<String> all = Passes.level(Passes.HIGHEST_LEVEL).names();
      if (!all.contains(name)) {
        throw new UsageException(
            "there is no pass '" + name + "'; --disable takes " + String.join(", ", all));
      }
    }
    return names;
  }
}
