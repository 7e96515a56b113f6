package pek.cli.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import pek.emulator.Target;
import pek.loader.debug.DebugException;
import pek.loader.debug.Trigger;
import pek.loader.debug.View;

/** The user's breakpoints and watchpoints, by number. */
final class Breakpoints {
  private static final Pattern IF = Pattern.compile("(^|\\s)if(\\s|(?=\\()|$)");

  private final Context context;
  private final Map<Long, Point> points = new TreeMap<>();
  private long made;

  private record Point(String title, Trigger trigger) {}

  Breakpoints(Context context) {
    this.context = context;
  }

  /** Adds a breakpoint, and returns its title. */
  String addBreak(String operands) {
    String[] parts = IF.split(operands, 2);
    String where = parts[0].strip();
    Predicate<View> test = test(parts);
    if (where.isEmpty() && parts.length > 1) {
      return add("breakpoint", "anywhere", parts, new Trigger.Anywhere(test));
    }
    Locations.Location location = new Locations(context).find(where.isEmpty() ? "PC" : where);
    Trigger trigger = new Trigger.At(location.addresses(), location.guard().and(test));
    return add("breakpoint", "at " + location.title(), parts, trigger);
  }

  /** Adds a watchpoint, and returns its title. */
  String addWatch(String operands) {
    String[] parts = IF.split(operands, 2);
    ExpressionParser parser = context.parser(parts[0]);
    Storage place = parser.storage(parser.name(), context.view(), false);
    parser.end();
    if (place.target() == Target.PC) {
      throw new DebugException("every step writes PC; use 'break'");
    }
    Trigger trigger = new Trigger.Written(place.target(), place.at(), test(parts));
    return add("watchpoint", "on " + place, parts, trigger);
  }

  /** A test fails where it has no value, as for a word above a stack's top. */
  private Predicate<View> test(String[] parts) {
    if (parts.length == 1) {
      return view -> true;
    }
    ExpressionParser parser = context.parser(parts[1]);
    Expression test = parser.expression();
    parser.end();
    return view -> {
      try {
        return test.holds(view);
      } catch (DebugException e) {
        return false;
      }
    };
  }

  private String add(String kind, String place, String[] parts, Trigger trigger) {
    String title =
        kind + " " + ++made + " " + place + (parts.length > 1 ? " if " + parts[1].strip() : "");
    points.put(made, new Point(title, trigger));
    return title;
  }

  void delete(String operands) {
    List<Long> numbers = new ArrayList<>(operands.isEmpty() ? points.keySet() : List.of());
    for (String word : operands.isEmpty() ? new String[0] : operands.split("\\s+")) {
      numbers.add(ExpressionParser.number(word));
      if (!points.containsKey(numbers.get(numbers.size() - 1))) {
        throw new DebugException("there is no breakpoint or watchpoint " + word);
      }
    }
    numbers.forEach(points::remove);
  }

  List<Trigger> triggers() {
    return points.values().stream().map(Point::trigger).toList();
  }

  /** Null for a trigger that is not the user's. */
  String title(Trigger trigger) {
    return points.values().stream()
        .filter(point -> point.trigger == trigger)
        .map(Point::title)
        .findAny()
        .orElse(null);
  }

  String list() {
    return points.isEmpty()
        ? "no breakpoints or watchpoints"
        : String.join("\n", points.values().stream().map(Point::title).toList());
  }
}
