package pek.cli.debug;

import java.io.Reader;
import java.util.Collection;
import java.util.function.Function;

/** The debugger's way to its user: a terminal with a line editor, or plain streams. */
public interface Screen extends AutoCloseable {
  /** The next command, or null at the end. The completer is given the line before a word. */
  String command(Function<String, Collection<String>> completer);

  /** The program's standard input. */
  Reader in();

  /** Writes text that starts on a fresh line. */
  void print(String text);

  /** Says why the last command was refused. */
  void refuse(String message);

  /** Whether a person types the commands. */
  boolean isInteractive();

  @Override
  void close();
}
