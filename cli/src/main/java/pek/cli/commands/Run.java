package pek.cli.commands;

import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.StringJoiner;
import java.util.function.Consumer;
import pek.cli.args.Arguments;
import pek.cli.args.SharedOptions;
import pek.cli.args.UsageException;
import pek.cli.io.FailedWrites;
import pek.cli.io.Output;
import pek.cli.io.Outputs;
import pek.cli.io.OverwriteException;
import pek.cli.io.Status;
import pek.cli.io.Terminal;
import pek.cli.io.TextOutput;
import pek.cli.io.Unexpected;
import pek.cli.io.WriteException;
import pek.emulator.Machine;
import pek.loader.RunObserver;
import pek.loader.Session;
import pek.loader.common.Options;
import pek.loader.common.Outcome;
import pek.loader.common.SourceTexts;
import pek.microcode.Image;
import pek.microcode.Sequence;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.traces.report.Ending;
import pek.traces.report.Report;
import pek.traces.report.ReportFormat;
import pek.traces.report.Statistics;

/**
 * One run of the machine, as every command that takes {@link SharedOptions#running} does it: load,
 * {@link #start}, {@link #solve}, {@link #deliver}, {@link #finish}.
 */
final class Run {
  private final Terminal terminal;
  private final Outputs outputs;
  private final String goal;
  private final boolean all;
  private final boolean quiet;
  private final Output stats;
  private final TextOutput out;
  private final Image image;
  private final SourceTexts texts;
  private final Session session;
  private final FailedWrites failures = new FailedWrites();
  private Consumer<String> answerListener;
  private Ending ending;
  private Report report;
  private int status;

  /** Set if the program has asked for a file that is an output. Then no result is written. */
  private OverwriteException overwrite;

  /** Loads the program. The command has claimed its own outputs by now. */
  Run(Arguments arguments, Terminal terminal, Outputs outputs) {
    this.terminal = terminal;
    this.outputs = outputs;
    goal = arguments.text("-g");
    all = arguments.has("--all");
    quiet = arguments.has("-q");
    Options options = SharedOptions.read(arguments);
    if (goal == null && arguments.operands().isEmpty()) {
      throw new UsageException("there is nothing to run: give a file, or a goal with -g");
    }
    Sources sources = new Sources(arguments.files(), options, terminal, outputs);
    stats = outputs.claimIfGiven(arguments, "--stats");
    out = outputs.takeStandardOutput() ? terminal.err() : terminal.out();
    image = sources.image();
    texts = sources.texts();
    session = open(options, terminal.reader());
  }

  private Run(Run first, Reader in) {
    terminal = first.terminal;
    outputs = first.outputs;
    goal = first.goal;
    all = first.all;
    quiet = first.quiet;
    stats = first.stats;
    out = first.out;
    image = first.image;
    texts = first.texts;
    session = open(first.session.options(), in);
  }

  private Session open(Options options, Reader in) {
    Session opened = new Session(image, options, in, out, terminal.err());
    opened.texts().addAll(texts);
    opened.onRead(outputs::check);
    return opened;
  }

  /** The same run on a new machine, with another standard input. */
  Run again(Reader in) {
    return new Run(this, in);
  }

  /** The goal, or null. */
  String goal() {
    return goal;
  }

  Session session() {
    return session;
  }

  /** Compiles the goal: the last thing that can be refused. The observer may be null. */
  void start(RunObserver observer) {
    session.start(goal, observer);
    terminal.running(session);
  }

  /** Names who else gets each answer's text, even with {@code -q}. */
  void onAnswer(Consumer<String> listener) {
    answerListener = listener;
  }

  /** Does {@link #complete}. There is a report however the run ends. */
  Report solve() {
    complete();
    return report();
  }

  /** Made only on demand, since its profile disassembles every word that ran. */
  private Report report() {
    report = report != null ? report : Report.of(session, goal, ending);
    return report;
  }

  /** Runs to the end, and prints the answers. */
  void complete() {
    terminal.countSteps(!quiet);
    try {
      ending = answers();
    } catch (WriteException e) {
      failures.add(e);
      ending = new Ending(Ending.Kind.INTERRUPTED, e.getMessage());
    } catch (OverwriteException e) {
      overwrite = e;
      ending = new Ending(Ending.Kind.ERROR, e.getMessage());
    } catch (RuntimeException | Error e) {
      status = Status.STOPPED;
      ending = new Ending(Ending.Kind.ERROR, Unexpected.describe(e));
      terminal.error(ending.message());
    }
    terminal.countSteps(false);
    try {
      session.close();
    } catch (WriteException e) {
      failures.add(e);
    } catch (UncheckedIOException e) {
      status = Status.STOPPED;
      terminal.error(e.getMessage());
    }
    failures.add(out.tryFlush());
  }

  /** Writes the command's own result. If that fails, the statistics are still written. */
  void deliver(Runnable result) {
    if (overwrite != null) {
      return;
    }
    failures.attempt(result);
  }

  /** Writes the statistics and the summary, and returns the exit status. */
  int finish() {
    if (overwrite != null) {
      throw overwrite;
    }
    if (stats != null) {
      deliver(() -> stats.write(ReportFormat.JSON.render(report())));
    }
    failures.throwIfLost();
    if (!quiet && failures.isEmpty()) {
      terminal.note(Statistics.of(session).summary());
    }
    return status;
  }

  private Ending answers() {
    boolean answered = false;
    Outcome outcome = session.next();
    while (outcome instanceof Outcome.Answer answer) {
      answered = true;
      answer(answer.text());
      outcome = all ? session.next() : null;
    }
    if (outcome instanceof Outcome.Stopped stopped) {
      status = Status.STOPPED;
      terminal.stopped(stopped);
    } else if (outcome instanceof Outcome.Halted halted) {
      status = halted.status();
      if (goal == null && reachedHaltWord()) {
        answer(registers());
      }
    } else if (!answered) {
      status = Status.FAILURE;
      answer("false");
    }
    return Ending.of(outcome, answered);
  }

  private void answer(String text) {
    if (answerListener != null) {
      answerListener.accept(text);
    }
    if (!quiet) {
      out.line(text);
    }
  }

  /** Tells a microprogram's halt from the end of a Prolog program's directives, and from halt/0. */
  private boolean reachedHaltWord() {
    Machine machine = session.machine();
    return session.image().entry() != Image.NO_ENTRY
        && machine.pc() > 0
        && machine.controlStore().read(machine.pc() - 1).sequence() == Sequence.HALT;
  }

  /** A microprogram's answer: the words of the register file that are not zero. */
  private String registers() {
    StringJoiner line = new StringJoiner(", ").setEmptyValue("true");
    for (Source register : Source.values()) {
      long word = register.isRegister() ? session.machine().read(register) : 0;
      if (word != 0) {
        String value =
            Word.tag(word) == Tag.RAW
                ? Integer.toString(session.machine().model().signed(Word.value(word)))
                : session.describe(word);
        line.add(register.name() + " = " + value);
      }
    }
    return line.toString();
  }
}
