package pek.cli.debug;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pek.compiler.program.LibraryNames;
import pek.loader.Inspector;
import pek.loader.debug.DebugException;
import pek.loader.debug.View;
import pek.microcode.Origin;
import pek.microcode.Origin.Place;
import pek.microcode.Source;
import pek.terms.Indicator;
import pek.terms.TermReader;
import pek.terms.source.SourceFile;

/** Turns what a user calls a place in the program into addresses. */
final class Locations {
  private static final Pattern PREDICATE = Pattern.compile("(.+)/(\\d+)");
  private static final Pattern LINE = Pattern.compile("(.*[^\\d\\s]\\d*):(\\d{1,9})");

  private final Context context;

  /**
   * Where to stop.
   *
   * @param guard tells, at an address that others share, whether the place is the one meant
   */
  record Location(String title, Supplier<BitSet> addresses, Predicate<View> guard) {}

  Locations(Context context) {
    this.context = context;
  }

  Location find(String text) {
    Matcher line = LINE.matcher(text);
    if (PREDICATE.matcher(text).matches()) {
      return predicate(text);
    } else if (line.matches()) {
      return line(line.group(1), Integer.parseInt(line.group(2)));
    }
    List<String> arities =
        context.names().stream()
            .filter(name -> name.matches(Pattern.quote(text) + "/\\d+"))
            .toList();
    if (!arities.isEmpty() && context.outline().address(text) < 0) {
      if (arities.size() > 1) {
        throw new DebugException("'" + text + "' may be " + String.join(", ", arities));
      }
      return predicate(arities.get(0));
    }
    var symbol = context.session().image().symbols().get(text);
    if (symbol != null && !symbol.inCode()) {
      throw new DebugException(text + " is in common memory; try 'watch CM[" + text + "]'");
    }
    ExpressionParser parser = context.parser(text.startsWith("*") ? text.substring(1) : text);
    int address = context.codeAddress(parser.sum());
    parser.end();
    BitSet one = new BitSet();
    one.set(address);
    return new Location(new Spelling(context).address(address), () -> one, view -> true);
  }

  /** Without microcode of its own, a predicate is met in the interpreter or at the mailbox. */
  private Location predicate(String text) {
    Inspector inspector = context.session().inspector();
    Indicator name =
        Indicator.fromTerm(TermReader.parse("<predicate>", text, inspector.operators()).term())
            .orElseThrow(() -> new DebugException("'" + text + "' is not NAME/ARITY"));
    int mailbox = context.outline().address("host_request");
    int entry = inspector.entry(name);
    if (entry < 0 && mailbox < 0) {
      throw new DebugException("this microprogram has no predicate " + name);
    }
    BitSet goals = context.outline().goals();
    BitSet entries = new BitSet();
    BitSet recursions = new BitSet();
    Supplier<BitSet> addresses =
        () -> {
          BitSet all = new BitSet();
          int now = context.session().inspector().entry(name);
          if (now >= 0) {
            entries.set(now);
            recursions.or(context.outline().recursionTargets(now));
          } else {
            all.or(goals);
            all.set(mailbox);
          }
          all.or(entries);
          all.or(recursions);
          return all;
        };
    Predicate<View> guard =
        view -> {
          int pc = view.machine().pc();
          if (pc == mailbox) {
            Indicator asked =
                context.session().inspector().functor(view.machine().read(Source.WK1));
            return asked != null && LibraryNames.publicName(asked).equals(name);
          }
          if (goals.get(pc)) {
            return name.equals(view.terms().principal(view.machine().read(Source.ARG1)));
          }
          return entries.get(pc)
              ? !context.outline().isLooping(view)
              : context.outline().image.origin(view.panel().previous()).inference();
        };
    String state =
        entry >= 0
            ? ", address " + entry
            : inspector.isDefined(name) ? "" : ", which is not defined yet";
    return new Location(name + state, addresses, guard);
  }

  private Location line(String name, int wanted) {
    // For each file of that name: its lines that have code, and an address of each.
    Map<String, NavigableMap<Integer, Integer>> files = new TreeMap<>();
    Map<String, Boolean> named = new TreeMap<>();
    boolean prolog = false;
    List<Origin> origins = context.session().image().origins();
    for (int address = 0; address < origins.size(); address++) {
      Origin at = origins.get(address);
      for (Place place : Arrays.asList(at.assembly(), at.caller(), at.instruction(), at.clause())) {
        if (place != null && named.computeIfAbsent(place.file(), file -> isCalled(file, name))) {
          files.computeIfAbsent(place.file(), file -> new TreeMap<>()).put(place.line(), address);
          prolog |= place == at.clause();
        }
      }
    }
    if (files.size() != 1 && !files.containsKey(name)) {
      throw new DebugException(
          files.isEmpty()
              ? "no microcode comes from " + name + "; for interpreted clauses give NAME/ARITY"
              : "'" + name + "' may be " + String.join(", ", files.keySet()));
    }
    String file = files.containsKey(name) ? name : files.keySet().iterator().next();
    NavigableMap<Integer, Integer> lines = files.get(file);
    int any = lines.firstKey();
    SourceFile text = context.session().texts().find(new Place(file, any, ""), lines.get(any));
    Integer line = prolog && wanted >= any ? lines.floorKey(wanted) : lines.ceilingKey(wanted);
    if (line == null
        || text != null && wanted > text.lineCount()
        || context.outline().starts(file, line).isEmpty()) {
      throw new DebugException("no microcode comes from line " + wanted + " of " + file);
    }
    int copies = context.outline().starts(file, line).cardinality();
    return new Location(
        file + ":" + line + (copies == 1 ? "" : ", in " + copies + " places"),
        () -> context.outline().starts(file, line),
        view ->
            context.outline().isWrittenAt(view.machine().pc(), file, line)
                || !context.outline().isLooping(view));
  }

  private static boolean isCalled(String file, String name) {
    if (file.equals(name) || file.endsWith("/" + name) || file.equals("<" + name + ">")) {
      return true;
    }
    try {
      return absolute(file).equals(absolute(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static Path absolute(String name) {
    return Path.of(name).toAbsolutePath().normalize();
  }
}
