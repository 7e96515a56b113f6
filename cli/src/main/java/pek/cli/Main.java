package pek.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import pek.cli.io.Terminal;

/** The {@code pek} command's entry points. */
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

  /** Runs a command line on these streams, which it leaves open, and returns the exit status. */
  public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
    return new Job(args, new Terminal(in, out, err)).execute();
  }
}
