package pek.grim.count;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceFile;
import pek.terms.source.Span;

/** The clocks that each {@link Cost} takes. It is immutable. */
public final class Costs {
  /** The chosen costs. */
  public static final Costs STANDARD = standard();

  /** Small enough that no run can overflow a count of clocks. */
  private static final int MOST = 100_000;

  private final int[] clocks;

  private Costs(int[] clocks) {
    this.clocks = clocks;
  }

  private static Costs standard() {
    int[] clocks = new int[Cost.values().length];
    for (Cost cost : Cost.values()) {
      clocks[cost.ordinal()] = cost.standard();
    }
    return new Costs(clocks);
  }

  /** The clocks for doing something once. */
  public int of(Cost cost) {
    return clocks[cost.ordinal()];
  }

  /**
   * These costs, changed by lines of {@code name = clocks}. A comment starts with % or #.
   *
   * @throws SourceException for every line that is anything else
   */
  public Costs with(SourceFile file) {
    int[] changed = clocks.clone();
    Diagnostics diagnostics = new Diagnostics();
    for (int n = 1; n <= file.lineCount(); n++) {
      String line = file.line(n).split("[%#]", -1)[0];
      int start = file.startOf(n);
      int equals = line.indexOf('=');
      if (equals >= 0) {
        Span name = trim(file, start, start + equals);
        set(name, trim(file, start + equals + 1, start + line.length()), changed, diagnostics);
      } else if (!line.isBlank()) {
        diagnostics.error(
            trim(file, start, start + line.length()), "expected a cost such as transfer = 2");
      }
    }
    diagnostics.throwIfErrors();
    return new Costs(changed);
  }

  private static void set(Span name, Span value, int[] clocks, Diagnostics diagnostics) {
    List<String> keys = Arrays.stream(Cost.values()).map(Cost::key).toList();
    int cost = keys.indexOf(name.text().toLowerCase(Locale.ROOT));
    if (cost < 0) {
      diagnostics.error(name, "there is no such cost; the costs are " + String.join(", ", keys));
    } else if (!value.text().matches("[0-9]{1,9}") || Integer.parseInt(value.text()) > MOST) {
      diagnostics.error(value, "a cost is a whole number of clocks from 0 to " + MOST);
    } else {
      clocks[cost] = Integer.parseInt(value.text());
    }
  }

  private static Span trim(SourceFile file, int start, int end) {
    String text = file.text().substring(start, end);
    int from = end - text.stripLeading().length();
    return new Span(file, from, from + text.strip().length());
  }

  /** The table as a file that {@link #with} reads. */
  public String text() {
    StringBuilder out = new StringBuilder();
    out.append("% GRIM's costs in clocks. The paper gives no timing: all of these are chosen.\n");
    for (Cost cost : Cost.values()) {
      out.append(
          String.format(Locale.ROOT, "%-10s = %-3d %% %s\n", cost.key(), of(cost), cost.meaning()));
    }
    return out.toString();
  }
}
