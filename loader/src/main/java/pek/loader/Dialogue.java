package pek.loader;

import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import pek.loader.host.Environment;
import pek.loader.memory.PrologError;
import pek.loader.streams.ClauseText;
import pek.loader.streams.Input;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Operators;
import pek.terms.TermReader;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;

/** What a top level needs of a session. It reads {@code user_input}, so read/1 loses no text. */
public final class Dialogue {
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private final Environment environment;

  Dialogue(Environment environment) {
    this.environment = environment;
  }

  private Input input() {
    return environment.streams().reading(new Atom("user_input"), false);
  }

  /** The next query, or null at the end. The rest of its line goes too if it is blank. */
  public String readQuery() {
    try {
      Input in = input();
      // A script cannot know whether an answer will be the last, so a spare ; does no harm.
      while (Character.isWhitespace(in.peek())
          || in.peek() == ';'
          || in.peek() == BYTE_ORDER_MARK) {
        in.take();
      }
      String text = ClauseText.take(in, Map.of());
      if (isBlank(text)) {
        return null;
      }
      if (!in.isPastEnd()) {
        skipBlankRest(in);
      }
      return text.startsWith("?-") ? text.substring(2).stripLeading() : text;
    } catch (PrologError e) {
      throw unreadable(e);
    }
  }

  /** Takes a {@code ;} if that comes next, and tells whether it did. */
  public boolean readSemicolon() {
    try {
      Input in = input();
      while (Character.isWhitespace(in.peek())) {
        in.take();
      }
      boolean found = in.peek() == ';';
      if (found) {
        in.take();
        skipBlankRest(in);
      }
      return found;
    } catch (PrologError e) {
      throw unreadable(e);
    }
  }

  private static SourceException unreadable(PrologError e) {
    return new SourceException(null, "cannot read standard input: " + e.getMessage());
  }

  private static void skipBlankRest(Input in) {
    boolean comment = false;
    for (int c = in.peek(); c != Input.END; c = in.peek()) {
      comment |= c == '%';
      if (!comment && !Character.isWhitespace(c) || in.take() == '\n') {
        return;
      }
    }
  }

  /** Whether text is nothing but layout and comments. */
  private static boolean isBlank(String text) {
    Diagnostics errors = new Diagnostics();
    return new TermReader(SourceFile.of("", text), Operators.standard(), errors).next().isEmpty()
        && !errors.hasErrors();
  }

  /** Whether typed text needs no more lines: each query in it has its full stop. */
  public static boolean isComplete(String text) {
    return isBlank(ClauseText.afterLastFullStop(text));
  }

  /** The names of the predicates that a query can call. */
  public SortedSet<String> predicateNames() {
    SortedSet<String> names = new TreeSet<>();
    for (Indicator predicate : environment.predicates().callable()) {
      names.add(predicate.name());
    }
    return names;
  }
}
