package pek.cli.commands;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import pek.cli.io.FailedWrites;
import pek.cli.io.Output;
import pek.cli.io.OutputFile;
import pek.cli.io.Status;
import pek.cli.io.Terminal;
import pek.cli.io.WriteException;
import pek.kl1.CCompiler;

/** A compiled KL1 program, in a temporary directory that lasts until it is closed. */
final class Kl1Executable implements AutoCloseable {
  /** Runs a command with its standard output on standard error, which Java cannot arrange. */
  private static final List<String> TO_STANDARD_ERROR =
      List.of("sh", "-c", "exec \"$@\" >&2", "sh");

  private final Terminal terminal;
  private final Path directory;
  private Path executable;
  private volatile boolean interrupted;

  Kl1Executable(Terminal terminal) throws IOException {
    this.terminal = terminal;
    try {
      directory = Files.createTempDirectory("pek-kl1-");
    } catch (IOException e) {
      throw new IOException(WriteException.describe(System.getProperty("java.io.tmpdir"), e), e);
    }
  }

  /** Returns false if the C compiler was interrupted. */
  boolean build(String program, boolean traced) throws IOException {
    try {
      executable = new CCompiler(System.getenv(), this::watch).build(program, traced, directory);
    } catch (IOException e) {
      if (!interrupted) {
        throw e;
      }
    }
    return !interrupted;
  }

  /** Makes Ctrl-C stop a process, and the passes that a C compiler has started. */
  private void watch(Process process) {
    terminal.stopWith(
        () -> {
          interrupted = true;
          process.descendants().forEach(ProcessHandle::destroy);
          process.toHandle().destroy();
        });
  }

  void save(Output output) throws IOException {
    output.write(Files.readAllBytes(executable));
    if (output instanceof OutputFile file && !file.path().toFile().setExecutable(true, false)) {
      throw new IOException("cannot make " + file.path() + " executable");
    }
  }

  /** Runs the program and returns its exit status. {@code stats} may be null. */
  int run(List<String> options, List<String> arguments, Output stats) throws IOException {
    Path counts = directory.resolve("stats.json");
    List<String> line =
        new ArrayList<>(stats instanceof Output.Standard ? TO_STANDARD_ERROR : List.of());
    line.add(executable.toString());
    line.addAll(options);
    line.addAll(List.of("--stats", counts.toString(), "--"));
    line.addAll(arguments);
    int status = execute(new ProcessBuilder(line));
    // The runtime writes its counts however it ends, so without them something else ended it.
    if (Files.exists(counts)) {
      if (stats != null) {
        byte[] bytes = Files.readAllBytes(counts);
        FailedWrites failures = new FailedWrites();
        failures.attempt(() -> stats.write(bytes));
        failures.throwIfLost();
      }
      return status;
    }
    if (status > 128) {
      terminal.error("the program was ended by signal " + (status - 128));
    }
    return status == Status.REFUSED ? status : Status.STOPPED;
  }

  private int execute(ProcessBuilder builder) throws IOException {
    Process process = (terminal.isInheritable() ? builder.inheritIO() : builder).start();
    watch(process);
    try {
      if (!terminal.isInheritable()) {
        relay(process);
      }
      return process.onExit().join().exitValue();
    } finally {
      process.destroy();
    }
  }

  /** Connects the program to streams that are not this process's own. */
  private void relay(Process process) throws IOException {
    FutureTask<Long> feed =
        new FutureTask<>(
            () -> {
              try (OutputStream input = process.getOutputStream()) {
                return terminal.in().transferTo(input);
              }
            });
    Thread feeder = new Thread(feed, "pek-kl1-input");
    feeder.setDaemon(true);
    feeder.start();
    CompletableFuture<Void> messages =
        CompletableFuture.runAsync(
            () -> process.errorReader(StandardCharsets.UTF_8).lines().forEach(terminal::note));
    process.getInputStream().transferTo(terminal.bytes());
    messages.join();
  }

  @Override
  public void close() throws IOException {
    terminal.stopWith(null);
    try (Stream<Path> files = Files.walk(directory)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }
}
