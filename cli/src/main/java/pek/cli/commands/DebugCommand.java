package pek.cli.commands;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import pek.cli.args.Arguments;
import pek.cli.args.SharedOptions;
import pek.cli.args.Syntax;
import pek.cli.debug.Debugger;
import pek.cli.debug.Screen;
import pek.cli.io.Outputs;
import pek.cli.io.Status;
import pek.cli.io.Terminal;
import pek.cli.io.TextOutput;
import pek.cli.prompt.DebugEditor;
import pek.cli.prompt.DebugPipe;
import pek.loader.RunObserver;
import pek.loader.Session;
import pek.loader.debug.Subject;
import pek.loader.debug.Timeline;
import pek.terms.source.SourceException;

/** {@code pek debug}. The run is that of {@code pek run}, held between its steps. */
final class DebugCommand implements Command, Subject<DebugCommand.Debugged> {
  private Terminal terminal;
  private Run loaded;
  private volatile Timeline<Debugged> timeline;

  /** Whether a signal has come that ends the process. */
  private volatile boolean signalled;

  /** One run of the program. */
  record Debugged(Run run) implements Subject.Attempt {
    @Override
    public Session session() {
      return run.session();
    }

    @Override
    public void complete() {
      run.complete();
    }
  }

  @Override
  public void declare(Syntax syntax) {
    syntax
        .operands(RunCommand.SYNOPSIS, "FILE", RunCommand.FILES)
        .option(
            "FILE", "The program's input; by default it shares that of the commands.", "--input")
        .example("examples/sum.uasm")
        .exampleLine("echo 'next 3' | pek debug examples/append.pl -g 'app([1,2], [3], X)'");
    SharedOptions.running(syntax);
  }

  @Override
  public int execute(Arguments arguments, Terminal terminal, Outputs outputs) {
    this.terminal = terminal;
    Reader input = null;
    if (arguments.text("--input") != null) {
      Path path = Arguments.path(arguments.text("--input"));
      outputs.protect(List.of(path));
      try {
        input = new StringReader(new String(Files.readAllBytes(path), StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw SourceException.unreadable(path.toString(), e);
      }
    }
    loaded = new Run(arguments, terminal, outputs);
    TextOutput out = outputs.takeStandardOutput() ? terminal.err() : terminal.out();
    Screen editor =
        terminal.isInteractive() ? DebugEditor.open(terminal, out, this::interrupt) : null;
    boolean accepted;
    boolean ended;
    try (Screen screen = editor != null ? editor : new DebugPipe(terminal, out, () -> signalled);
        Timeline<Debugged> run = new Timeline<>(this, input != null ? input : screen.in())) {
      timeline = run;
      run.begin();
      accepted = new Debugger(run, screen).converse() || screen.isInteractive();
      ended = run.hasEnded();
    }
    int status = timeline.run().run().finish();
    if (signalled) {
      terminal.error("interrupted");
      return Status.STOPPED;
    }
    return !accepted ? Status.REFUSED : ended ? status : Status.SUCCESS;
  }

  @Override
  public Debugged start(Reader in, RunObserver observer) {
    Run run = loaded.again(in);
    run.start(observer);
    terminal.running(null);
    terminal.stopWith(this::signal);
    return new Debugged(run);
  }

  private void interrupt() {
    Timeline<Debugged> running = timeline;
    if (running != null) {
      running.interrupt();
    }
  }

  private void signal() {
    signalled = true;
    interrupt();
    terminal.reader().close();
  }

  @Override
  public void silence(boolean silent) {
    terminal.out().mute(silent);
    terminal.err().mute(silent);
  }
}
