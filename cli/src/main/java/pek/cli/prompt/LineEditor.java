package pek.cli.prompt;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal.Signal;
import pek.cli.io.Terminal;
import pek.cli.io.TextOutput;
import pek.loader.Dialogue;
import pek.loader.Session;
import pek.terms.Atom;

/** The top level on a terminal. */
public final class LineEditor implements Prompter {
  private static final int CTRL_C = 3;
  private static final int CTRL_D = 4;

  private final Terminal terminal;
  private final org.jline.terminal.Terminal screen;
  private final LineReader editor;
  private final boolean quiet;
  private final Reader lines = new TypedLines(this::ask);

  /** What the program has written since its last newline, which is the prompt if it reads. */
  private final StringBuilder unfinishedLine = new StringBuilder();

  /** The session whose query is being typed, or null while a program reads. */
  private Session asking;

  private volatile boolean interrupted;
  private volatile boolean awaitingKey;

  private LineEditor(Terminal terminal, org.jline.terminal.Terminal screen, boolean quiet) {
    this.terminal = terminal;
    this.screen = screen;
    this.quiet = quiet;
    editor =
        Editing.reader(screen, ".pek_history")
            .parser(new Queries())
            .completer((reader, line, candidates) -> complete(candidates))
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "|  ")
            .build();
    screen.handle(
        Signal.INT,
        signal -> {
          if (!awaitingKey) {
            // The terminal has echoed ^C.
            terminal.out().write("\n");
          }
          interrupt();
        });
  }

  /** An editor on the process's own terminal, or null if it has none that JLine can drive. */
  public static Prompter open(Terminal terminal, boolean quiet) {
    org.jline.terminal.Terminal screen = Editing.open();
    return screen == null ? null : new LineEditor(terminal, screen, quiet);
  }

  private void interrupt() {
    interrupted = true;
    terminal.interrupt();
  }

  private void complete(List<Candidate> candidates) {
    for (String name : asking == null ? List.<String>of() : asking.dialogue().predicateNames()) {
      String text = new Atom(name).toString();
      candidates.add(new Candidate(text, text, null, null, null, null, false));
    }
  }

  @Override
  public Reader in() {
    return lines;
  }

  @Override
  public Writer out() {
    return new Writer() {
      @Override
      public void write(char[] chars, int offset, int length) {
        String text = new String(chars, offset, length);
        terminal.out().write(text);
        int start = text.lastIndexOf('\n') + 1;
        if (start > 0 || unfinishedLine.length() > 1 << 16) {
          unfinishedLine.setLength(0);
        }
        unfinishedLine.append(text, start, length);
      }

      @Override
      public void flush() {
        terminal.out().flush();
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public String query(Session session) {
    asking = session;
    try {
      while (true) {
        try {
          return session.dialogue().readQuery();
        } catch (UserInterruptException e) {
          continue; // Ctrl-C drops what has been typed.
        }
      }
    } finally {
      asking = null;
      interrupted = false;
    }
  }

  @Override
  public boolean answer(String text, Next next, Session session) {
    if (quiet) {
      return next == Next.ALL;
    }
    TextOutput out = terminal.out();
    out.write((out.leaveLine() ? "\n" : "") + text + (next == Next.NOTHING ? "" : " "));
    unfinishedLine.setLength(0);
    if (next == Next.ASK && screen.getType().startsWith("dumb")) {
      return typesSemicolon();
    }
    boolean more = next == Next.ALL || next == Next.ASK && asksForMore();
    out.write(more ? ";\n" : ".\n");
    return more;
  }

  /** A dumb terminal, such as an editor's, sends whole lines only. */
  private boolean typesSemicolon() {
    terminal.out().leaveLine();
    terminal.show();
    editor.setVariable(LineReader.DISABLE_HISTORY, true);
    try {
      return editor.readLine().contains(";");
    } catch (EndOfFileException | UserInterruptException e) {
      return false;
    }
  }

  private boolean asksForMore() {
    Attributes cooked = screen.enterRawMode();
    awaitingKey = true;
    try {
      Attributes raw = screen.getAttributes();
      raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
      screen.setAttributes(raw);
      terminal.out().flush();
      while (true) {
        int key = screen.reader().read();
        if (key == ';' || key == ' ' || key == '\t' || key == 'n') {
          return true;
        } else if (key < 0 || key == CTRL_C || key == CTRL_D || ".\r\n".indexOf(key) >= 0) {
          return false;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      awaitingKey = false;
      screen.setAttributes(cooked);
    }
  }

  @Override
  public boolean outlivesInterrupt() {
    return interrupted;
  }

  @Override
  public void close() {
    Editing.close(screen);
  }

  /** Keeps Enter from ending a query before its full stop, and finds the name to complete. */
  private final class Queries extends DefaultParser {
    Queries() {
      setQuoteChars(new char[0]);
      setEscapeChars(null);
    }

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
      if (context == ParseContext.ACCEPT_LINE && asking != null && !Dialogue.isComplete(line)) {
        throw new EOFError(-1, -1, "no full stop");
      }
      return super.parse(line, cursor, context);
    }

    @Override
    public boolean isDelimiterChar(CharSequence buffer, int position) {
      return buffer.charAt(position) != '_' && !Character.isLetterOrDigit(buffer.charAt(position));
    }
  }

  private String ask() throws IOException {
    String prompt = asking != null ? "?- " : "|: ";
    TextOutput out = terminal.out();
    if (out.leaveLine()) {
      boolean asked =
          asking == null
              && !unfinishedLine.isEmpty()
              && unfinishedLine.length() < screen.getSize().getColumns() / 2;
      prompt = asked ? unfinishedLine.toString().replace("%", "%%") : prompt;
      out.write(asked ? "\r" : "\n");
      out.leaveLine();
    }
    unfinishedLine.setLength(0);
    terminal.show();
    editor.setVariable(LineReader.DISABLE_HISTORY, asking == null);
    try {
      return editor.readLine(prompt);
    } catch (EndOfFileException e) {
      return null;
    } catch (UserInterruptException e) {
      if (asking != null) {
        throw e;
      }
      interrupt();
      throw new IOException("interrupted", e);
    }
  }
}
