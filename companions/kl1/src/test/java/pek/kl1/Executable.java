package pek.kl1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceFile;

/** A KL1 program that has been through a C compiler which allows no warnings. */
record Executable(Path path) {
  static final Path ROOT = Path.of(System.getProperty("pek.root"));
  static final String OPTIMIZED = "-Wall -Wextra -Wpedantic -Werror";
  static final String SANITIZED =
      OPTIMIZED + " -O1 -fsanitize=address,undefined -fno-sanitize-recover=all";

  private static final Path CACHE = ROOT.resolve("companions/kl1/target/cache");
  private static final boolean HAS_COMPILER = canBuildWithSanitizers();

  record Result(int status, String out, String err) {}

  private static boolean canBuildWithSanitizers() {
    String probe =
        "echo 'int main(void){}' | ${CC:-cc} -fsanitize=address,undefined -xc - -o \"$0\" && \"$0\"";
    try {
      Path directory = Files.createDirectories(CACHE);
      return run(directory, List.of("sh", "-c", probe, "./probe")).status() == 0;
    } catch (IOException e) {
      return false;
    }
  }

  static void requireCompiler() {
    assumeTrue(
        HAS_COMPILER || "true".equals(System.getenv("CI")), "needs a C compiler with sanitizers");
  }

  static SourceFile resource(String name) {
    return SourceFile.of(name, RuntimeSources.resource(name));
  }

  static SourceFile example(String name) {
    return SourceFile.read(ROOT.resolve("examples/kl1/" + name), null);
  }

  static String compile(SourceFile... files) {
    Diagnostics diagnostics = new Diagnostics();
    String program = Kl1Compiler.compile(List.of(files), diagnostics);
    assertThat(diagnostics.all()).isEmpty();
    return program;
  }

  static Executable build(Path directory, String flags, SourceFile... files) throws IOException {
    return new Executable(compiler(flags).build(compile(files), false, directory));
  }

  static CCompiler compiler(String flags) {
    requireCompiler();
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.putAll(Map.of("CFLAGS", flags, "XDG_CACHE_HOME", CACHE.toString()));
    return new CCompiler(environment, process -> {});
  }

  Result run(String... arguments) throws IOException {
    List<String> line = new ArrayList<>(List.of(arguments));
    line.add(0, path.toString());
    return run(path.getParent(), line);
  }

  static Result run(Path directory, List<String> line) throws IOException {
    Path out = directory.resolve("stdout");
    Path err = directory.resolve("stderr");
    Process process =
        new ProcessBuilder(line)
            .directory(directory.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      int status = process.onExit().orTimeout(5, TimeUnit.MINUTES).join().exitValue();
      return new Result(status, Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }

  /** Checks the output with the usual heap, a tiny one, and a collection after each reduction. */
  void prints(String expected) throws IOException {
    for (String heap : List.of("256K", "64", "0")) {
      assertThat(run("--heap", heap)).as("--heap " + heap).isEqualTo(new Result(0, expected, ""));
    }
  }
}
