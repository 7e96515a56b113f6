package pek.cli.prompt;

import java.io.Reader;
import java.io.Writer;
import pek.loader.Session;

/** The top level's way to its user: a terminal with a line editor, or plain streams. */
public interface Prompter extends AutoCloseable {
  /** The program's standard input, from which the queries come too. */
  Reader in();

  /** The program's standard output. */
  Writer out();

  /** The next query's text, or null at the end of the input. */
  String query(Session session);

  /** Shows an answer, and tells whether to look for the next. */
  boolean answer(String text, Next next, Session session);

  /** Whether the interrupt that has stopped a query was meant for it alone, and not the process. */
  boolean outlivesInterrupt();

  @Override
  void close();

  /** What may follow an answer. */
  enum Next {
    NOTHING,
    ASK,
    ALL
  }
}
