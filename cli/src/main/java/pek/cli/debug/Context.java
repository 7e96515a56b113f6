package pek.cli.debug;

import java.util.SortedSet;
import java.util.TreeSet;
import pek.loader.Session;
import pek.loader.debug.DebugException;
import pek.loader.debug.Timeline;
import pek.loader.debug.View;

/** The run as every command sees it. The session and its image may change between commands. */
final class Context {
  final Timeline<?> timeline;
  private Outline outline;

  Context(Timeline<?> timeline) {
    this.timeline = timeline;
  }

  Session session() {
    return timeline.session();
  }

  View view() {
    return timeline.view();
  }

  Outline outline() {
    if (outline == null || outline.image != session().image()) {
      outline = new Outline(session().image());
    }
    return outline;
  }

  /** The labels, and the predicates that have none because they are interpreted. */
  SortedSet<String> names() {
    SortedSet<String> names = new TreeSet<>(session().image().symbols().keySet());
    session().inspector().predicates().forEach(predicate -> names.add(predicate.toString()));
    return names;
  }

  ExpressionParser parser(String text) {
    return new ExpressionParser(text, session());
  }

  /** An expression's present value as an address in the control store. */
  int codeAddress(Expression expression) {
    long address = expression.address(view());
    int capacity = view().machine().controlStore().capacity();
    if (address < 0 || address >= capacity) {
      throw new DebugException(
          "there is no address " + address + ": the control store has " + capacity + " words");
    }
    return (int) address;
  }
}
