package pek.loader.debug;

import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import pek.emulator.Machine;
import pek.emulator.Snapshot;
import pek.loader.RunObserver;
import pek.loader.Session;
import pek.loader.Toolchain;
import pek.loader.common.Options;
import pek.loader.common.Outcome;
import pek.microcode.Image;
import pek.terms.source.SourceFile;

/** A Prolog program and a goal, to run to its last answer with and without the debugger. */
final class Specimen implements Subject<Specimen.Run> {
  final StringBuilder output = new StringBuilder();
  private final Image image;
  private final Options options;
  private final String goal;
  private final String input;
  private boolean silent;

  record Run(Session session, StringWriter out) implements Subject.Attempt {
    @Override
    public void complete() {
      Outcome outcome = session.next();
      for (; outcome instanceof Outcome.Answer answer; outcome = session.next()) {
        out.write(answer.text() + "\n");
      }
      out.write(outcome.getClass().getSimpleName());
      session.close();
    }
  }

  Specimen(String program, String goal, String input, Options options) {
    image = new Toolchain(options).build(List.of(SourceFile.of("program.pl", program)));
    this.options = options;
    this.goal = goal;
    this.input = input;
  }

  Timeline<Run> debug() {
    output.setLength(0);
    Timeline<Run> timeline = new Timeline<>(this, new StringReader(input));
    timeline.begin();
    return timeline;
  }

  /** A run without the debugger, of at most this many steps. */
  Run plain(long steps, RunObserver observer) {
    Run run =
        start(options.withMaxSteps(steps), new StringReader(input), new StringWriter(), observer);
    run.complete();
    return run;
  }

  @Override
  public Run start(Reader in, RunObserver observer) {
    StringWriter out =
        new StringWriter() {
          @Override
          public void write(String text) {
            output.append(silent ? "" : text);
          }
        };
    return start(options, in, out, observer);
  }

  private Run start(Options limited, Reader in, StringWriter out, RunObserver observer) {
    Session session = new Session(image, limited, in, out, Writer.nullWriter());
    session.start(goal, observer);
    return new Run(session, out);
  }

  @Override
  public void silence(boolean silence) {
    silent = silence;
  }

  /** All that decides a machine's future, and its totals. */
  static List<Object> state(Machine machine) {
    Snapshot all = machine.snapshot();
    return List.of(
        all.steps(),
        all.state(),
        all.previous(),
        all.busyPorts(),
        all.undoNs(),
        all.timeNs(),
        all.waitNs(),
        String.valueOf(all.coprocessor()),
        IntStream.range(0, 1 << 13).mapToObj(machine.controlStore()::read).toList().hashCode());
  }
}
