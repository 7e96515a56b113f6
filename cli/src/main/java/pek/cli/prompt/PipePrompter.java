package pek.cli.prompt;

import java.io.Reader;
import java.io.Writer;
import pek.cli.io.Terminal;
import pek.loader.Session;

/** The top level for scripts: no prompts, and answers as {@code pek run} prints them. */
public final class PipePrompter implements Prompter {
  private final Terminal terminal;
  private final boolean quiet;

  public PipePrompter(Terminal terminal, boolean quiet) {
    this.terminal = terminal;
    this.quiet = quiet;
  }

  @Override
  public Reader in() {
    return terminal.reader();
  }

  @Override
  public Writer out() {
    return terminal.out();
  }

  @Override
  public String query(Session session) {
    return session.dialogue().readQuery();
  }

  @Override
  public boolean answer(String text, Next next, Session session) {
    if (!quiet) {
      terminal.out().line(text);
    }
    return next == Next.ALL || next == Next.ASK && session.dialogue().readSemicolon();
  }

  @Override
  public boolean outlivesInterrupt() {
    return false;
  }

  @Override
  public void close() {}
}
