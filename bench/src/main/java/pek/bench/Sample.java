package pek.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * One run of a command, from start to exit.
 *
 * @param peakMegabytes the most resident memory that was seen; 0 where there is no /proc
 */
record Sample(double seconds, long peakMegabytes, String output) {
  private static final int POLL_MILLISECONDS = 20;

  /** Runs a command in a directory. One that fails is an error that shows what it said. */
  static Sample of(Path directory, List<String> command) throws IOException, InterruptedException {
    Path out = directory.resolve("stdout");
    Path err = directory.resolve("stderr");
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.redirectOutput(out.toFile()).redirectError(err.toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    process.getOutputStream().close();
    long peak = 0;
    while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, residentMegabytes(process));
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IOException(
          String.join(" ", command) + " failed:\n" + Files.readString(out) + Files.readString(err));
    }
    return new Sample(seconds, peak, Files.readString(out));
  }

  private static long residentMegabytes(Process process) {
    try (var lines = Files.lines(Path.of("/proc", Long.toString(process.pid()), "status"))) {
      return lines
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
          .sum();
    } catch (IOException | UncheckedIOException gone) {
      return 0;
    }
  }

  /** Runs the commands in turn, several times over, and returns each one's median run. */
  static List<Sample> medians(Path directory, List<List<String>> commands, int rounds)
      throws IOException, InterruptedException {
    List<List<Sample>> samples = new ArrayList<>();
    commands.forEach(command -> samples.add(new ArrayList<>()));
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < commands.size(); i++) {
        samples.get(i).add(of(directory, commands.get(i)));
      }
    }
    samples.forEach(runs -> runs.sort(Comparator.comparingDouble(Sample::seconds)));
    return samples.stream().map(runs -> runs.get(rounds / 2)).toList();
  }
}
