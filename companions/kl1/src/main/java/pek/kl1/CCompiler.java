package pek.kl1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;

/** Makes executables with the machine's C compiler. The runtime is compiled once and cached. */
public final class CCompiler {
  private final List<String> command = new ArrayList<>();
  private final Path cache;
  private final Consumer<Process> onStart;

  /**
   * Uses {@code CC} or else {@code cc}, with any {@code CFLAGS}.
   *
   * @param environment also says where the user's cache is
   * @param onStart is shown each process, so that it can be interrupted
   */
  public CCompiler(Map<String, String> environment, Consumer<Process> onStart) {
    List<String> compiler = words(environment.get("CC"));
    command.addAll(compiler.isEmpty() ? List.of("cc") : compiler);
    command.addAll(List.of("-std=c11", "-O2"));
    command.addAll(words(environment.get("CFLAGS")));
    Path home = directory(environment.get("HOME"), Path.of(System.getProperty("user.home")));
    cache = directory(environment.get("XDG_CACHE_HOME"), home.resolve(".cache")).resolve("pek/kl1");
    this.onStart = onStart;
  }

  /** An empty or relative name counts as none, or the cache would land wherever the user is. */
  private static Path directory(String name, Path otherwise) {
    return name != null && Path.of(name).isAbsolute() ? Path.of(name) : otherwise;
  }

  private static List<String> words(String text) {
    return text == null || text.isBlank() ? List.of() : List.of(text.strip().split("\\s+"));
  }

  /**
   * Compiles what {@link Kl1Compiler} gave, and returns the executable.
   *
   * @param traced whether the executable can trace and profile its reductions
   * @param scratch an empty directory for the executable and the files on the way to it
   * @throws IOException with a message for the user, if the compiler is missing or fails
   */
  public Path build(String program, boolean traced, Path scratch) throws IOException {
    Path runtime = runtime(scratch);
    String text = (traced ? "#define KL1_TRACE\n" : "") + RuntimeSources.withInterface(program);
    Path source = Files.writeString(scratch.resolve("program.c"), text);
    Path executable = scratch.resolve("program");
    compile("-o", executable.toString(), source.toString(), runtime.toString(), "-lm");
    return executable;
  }

  private Path runtime(Path scratch) throws IOException {
    String text = RuntimeSources.library();
    String identity = command + run("--version").output() + System.getProperty("os.arch") + text;
    Path cached =
        cache.resolve(UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8)) + ".o");
    if (Files.isReadable(cached)) {
      return cached;
    }
    Path source = Files.writeString(scratch.resolve("runtime.c"), text);
    Path object = scratch.resolve("runtime.o");
    compile("-c", "-o", object.toString(), source.toString());
    Path draft = cache.resolve(UUID.randomUUID() + ".part");
    try {
      Files.createDirectories(cache);
      Files.move(Files.copy(object, draft), cached, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      draft.toFile().delete(); // Without a cache, the next build only takes longer.
    }
    return object;
  }

  private record Result(int status, String output) {}

  private void compile(String... arguments) throws IOException {
    Result result = run(arguments);
    if (result.status() != 0) {
      throw new IOException(
          ("the C compiler (%s) stopped with status %s\n%s")
              .formatted(String.join(" ", command), result.status(), result.output())
              .strip());
    }
  }

  private Result run(String... arguments) throws IOException {
    List<String> line = new ArrayList<>(command);
    line.addAll(List.of(arguments));
    Process process;
    try {
      process = new ProcessBuilder(line).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new IOException(
          "no C compiler: cannot run '" + command.get(0) + "'; install gcc or clang, or set CC", e);
    }
    onStart.accept(process);
    process.getOutputStream().close();
    try (InputStream output = process.getInputStream()) {
      String text = new String(output.readAllBytes(), StandardCharsets.UTF_8);
      return new Result(process.onExit().join().exitValue(), text);
    }
  }
}
