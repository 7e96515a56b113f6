package pek.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import pek.cli.io.Terminal;

/** The {@code pek} command's entry point. */
public final class Main {
  private Main() {}

  /** Runs a command line as a process. */
  public static void main(String[] args) {
    // picocli would load java.sql and java.time for converters that no option uses.
    System.setProperty("picocli.converters.excludes", "java.*");
    Terminal terminal =
        new Terminal(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err));
    Job job = new Job(args, terminal);
    Runtime.getRuntime().addShutdownHook(new SignalHook(job, terminal));
    System.exit(job.execute());
  }
}
