package pek.cli.commands;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import pek.cli.args.Arguments;
import pek.cli.args.SharedOptions;
import pek.cli.args.Syntax;
import pek.cli.io.Output;
import pek.cli.io.Outputs;
import pek.cli.io.Status;
import pek.cli.io.Terminal;
import pek.cli.prompt.LineEditor;
import pek.cli.prompt.PipePrompter;
import pek.cli.prompt.Prompter;
import pek.compiler.program.SourcePaths;
import pek.loader.Session;
import pek.loader.common.Options;
import pek.loader.common.Outcome;
import pek.microcode.Image;
import pek.terms.source.SourceException;
import pek.traces.report.Ending;
import pek.traces.report.Report;
import pek.traces.report.ReportFormat;
import pek.traces.report.Statistics;

/** {@code pek [FILE]...}: answers one query after another. */
final class TopLevel implements Command {
  private Terminal terminal;
  private Prompter prompter;
  private Session session;
  private boolean all;
  private boolean quiet;

  /** That of the last query, or null. */
  private Output stats;

  private Report report;

  /** Null until the session is over. */
  private Integer status;

  @Override
  public void declare(Syntax syntax) {
    syntax
        .operands("[OPTION]... [FILE]...", "FILE", RunCommand.FILES)
        .example("examples/queens.pl");
    SharedOptions.running(syntax);
  }

  @Override
  public int execute(Arguments arguments, Terminal terminal, Outputs outputs) {
    this.terminal = terminal;
    all = arguments.has("--all");
    quiet = arguments.has("-q");
    Options options = SharedOptions.read(arguments);
    Sources sources = new Sources(files(arguments), options, terminal, outputs);
    stats = outputs.claimIfGiven(arguments, "--stats");
    Image image = sources.image();
    Prompter editor = terminal.isInteractive() ? LineEditor.open(terminal, quiet) : null;
    try (Prompter opened = editor != null ? editor : new PipePrompter(terminal, quiet)) {
      prompter = opened;
      session = new Session(image, options, prompter.in(), prompter.out(), terminal.err());
      session.onRead(outputs::check);
      converse(arguments.text("-g"));
    }
    if (report != null) {
      stats.write(ReportFormat.JSON.render(report));
    }
    return status;
  }

  /** As in consult/1, {@code .pl} may be left out. */
  private static List<Path> files(Arguments arguments) {
    List<Path> files = new ArrayList<>();
    for (Path named : arguments.files()) {
      Path found = Files.isRegularFile(named) ? null : SourcePaths.find(named.toString(), "");
      files.add(found != null ? found : named);
    }
    return files;
  }

  private void converse(String firstQuery) {
    try {
      load();
      if (status == null && firstQuery != null) {
        solve(firstQuery);
      }
      while (status == null) {
        String query = prompter.query(session);
        if (query == null) {
          status = Status.SUCCESS;
        } else {
          solve(query);
        }
      }
    } finally {
      try {
        session.close();
      } catch (UncheckedIOException e) {
        status = Status.STOPPED;
        terminal.error(e.getMessage());
      }
    }
  }

  /** Ctrl-C skips one directive. A main goal's error, a fault or a limit ends the session. */
  private void load() {
    Outcome outcome;
    do {
      terminal.running(session);
      outcome = session.finishLoading();
      terminal.running(null);
      if (outcome != null) {
        end(outcome);
      }
      if (outcome instanceof Outcome.Stopped stopped
          && stopped.reason() != Outcome.Reason.INTERRUPTED) {
        status = Status.STOPPED;
      }
    } while (outcome != null && status == null);
  }

  private void solve(String query) {
    try {
      session.start(query, null);
    } catch (SourceException e) {
      terminal.note(e.getMessage());
      return;
    }
    Ending ending = null;
    boolean answered = false;
    while (ending == null) {
      terminal.running(session);
      Outcome outcome = session.next();
      terminal.running(null);
      if (outcome instanceof Outcome.Answer answer) {
        answered = true;
        Prompter.Next next = all ? Prompter.Next.ALL : Prompter.Next.ASK;
        next = session.hasAlternatives() ? next : Prompter.Next.NOTHING;
        boolean more = prompter.answer(answer.text(), next, session);
        ending = more ? null : Ending.of(outcome, true);
      } else if (outcome instanceof Outcome.Failure) {
        if (!answered || !all) {
          prompter.answer("false", Prompter.Next.NOTHING, session);
        }
        ending = Ending.of(outcome, answered);
      } else {
        end(outcome);
        ending = Ending.of(outcome, answered);
      }
    }
    if (ending.kind() != Ending.Kind.HALT) {
      report = stats == null ? null : Report.of(session, query, ending);
      if (!quiet) {
        terminal.note(Statistics.of(session).summary());
      }
    }
  }

  /** Deals with a halt, or with a run that was cut short. */
  private void end(Outcome outcome) {
    if (outcome instanceof Outcome.Halted halted) {
      status = halted.status();
      return;
    }
    Outcome.Stopped stopped = (Outcome.Stopped) outcome;
    terminal.stopped(stopped.reason() == Outcome.Reason.FAULT ? stopped : inProlog(stopped));
    if (stopped.reason() == Outcome.Reason.INTERRUPTED && !prompter.outlivesInterrupt()) {
      status = Status.STOPPED;
    }
  }

  /** After a slip of the keyboard, nobody wants to know the microword. */
  private static Outcome.Stopped inProlog(Outcome.Stopped stopped) {
    StringJoiner where = new StringJoiner("\n");
    for (String line : stopped.where().split("\n")) {
      boolean prolog =
          line.startsWith("  Prolog ")
              || line.startsWith("  returning ")
              || line.startsWith("  in ");
      if (prolog && !line.contains(" <goal>") && !line.contains(" <library>")) {
        where.add(line);
      }
    }
    return new Outcome.Stopped(stopped.reason(), stopped.message(), where.toString());
  }
}
