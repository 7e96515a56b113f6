package pek.loader.builtins;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import pek.loader.host.Call;
import pek.loader.memory.PrologError;
import pek.terms.Atom;
import pek.terms.Flt;
import pek.terms.Int;
import pek.terms.Operators;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.TermWriter;
import pek.terms.Terms;

/** One run of a format's directives over its arguments. */
final class Format {
  private static final int NONE = -1;

  /** The largest count or column: more would keep the host busy, where no step limit ends it. */
  private static final int MOST_COUNT = 1 << 24;

  private final Call call;
  private final Operators operators;
  private final Iterator<Term> arguments;
  private final Columns out;
  private final List<Term> goals = new ArrayList<>();
  private final List<Term> written;
  private String format;
  private int at;

  /**
   * Starts in this column.
   *
   * @param written atoms with the output of the {@link #goals}; null if they have not run
   */
  Format(Call call, Term arguments, int column, List<Term> written) {
    this.call = call;
    this.operators = call.environment().operators();
    this.arguments = Terms.elements(arguments).orElse(List.of(arguments)).iterator();
    this.out = new Columns(column);
    this.written = written;
  }

  /** The goals whose output belongs in the text. */
  List<Term> goals() {
    return goals;
  }

  String text(String directives) {
    format = directives;
    for (int tilde = format.indexOf('~'); tilde >= 0; tilde = format.indexOf('~', at)) {
      out.append(format.substring(at, tilde));
      at = tilde + 1;
      int count = count();
      directive(take(), count);
    }
    out.append(format.substring(at));
    if (arguments.hasNext()) {
      throw error("too many arguments");
    }
    return out.text();
  }

  private PrologError error(String message) {
    return PrologError.of(Struct.of("format", new Atom(message)), "in " + new Atom(format));
  }

  private int take() {
    if (at == format.length()) {
      throw error("truncated format specification");
    }
    int c = format.codePointAt(at);
    at += Character.charCount(c);
    return c;
  }

  private Term next() {
    if (!arguments.hasNext()) {
      throw error("not enough arguments");
    }
    return arguments.next();
  }

  /** The number between the tilde and the letter, or {@link #NONE}. */
  private int count() {
    int start = at;
    int c = take();
    if (c == '*') {
      return bounded(Args.natural(next()));
    } else if (c == '`') {
      return take();
    }
    int count = NONE;
    for (; c >= '0' && c <= '9'; c = take()) {
      count = bounded(Math.max(count, 0) * 10L + c - '0');
      start = at;
    }
    at = start;
    return count;
  }

  private int bounded(long count) {
    if (count > MOST_COUNT) {
      throw error("the count is above the limit of " + MOST_COUNT);
    }
    return (int) count;
  }

  private void directive(int letter, int count) {
    switch (letter) {
      case 't' -> out.fill(count == NONE ? ' ' : Args.code(new Int(count)));
      case '|' -> out.stopAt(count == NONE ? out.column() : count);
      case '+' -> out.stopAfter(count == NONE ? 8 : count);
      case 'i' -> next();
      default -> out.append(expansion(letter, count));
    }
  }

  private String expansion(int letter, int count) {
    int times = count == NONE ? 1 : count;
    return switch (letter) {
      case 'w' -> TermWriter.write(operators).text(next());
      case 'q' -> TermWriter.writeq(operators).text(next());
      case 'k' -> TermWriter.canonical().text(next());
      case 'p' ->
          Writing.hasPortray(call)
              ? outputOf(Struct.of("$print", next()))
              : TermWriter.writeq(operators).text(next());
      case '@' -> outputOf(next());
      case 'W' -> {
        Term term = next();
        yield outputOf(Struct.of("write_term", term, next()));
      }
      case 'a' -> Texts.name(next());
      case 's' -> Texts.of(next());
      case 'c' -> Character.toString(Args.code(next())).repeat(times);
      case 'n' -> "\n".repeat(times);
      case 'N' -> out.column() == 0 ? "" : "\n";
      case '~' -> "~";
      case 'd' -> decimal(count, "");
      case 'D' -> decimal(count, ",");
      case 'I' -> decimal(NONE, "_");
      case 'r' -> inRadix(count);
      case 'R' -> inRadix(count).toUpperCase(Locale.ROOT);
      case 'e', 'f', 'g' -> FloatText.of(real(), letter, count == NONE ? 6 : count);
      case 'E', 'G' -> expansion(Character.toLowerCase(letter), count).toUpperCase(Locale.ROOT);
      default -> throw error("unknown directive ~" + Character.toString(letter));
    };
  }

  private String outputOf(Term goal) {
    goals.add(goal);
    boolean known = written != null && goals.size() <= written.size();
    return known ? Args.atom(written.get(goals.size() - 1)) : "";
  }

  /** The next argument's value. The library has the machine evaluate any that is no number. */
  private Term number() {
    Term term = next();
    if (term instanceof Int || term instanceof Flt) {
      return term;
    }
    String value = outputOf(Struct.of("$write_value", term));
    return value.isEmpty() ? new Int(0) : Texts.numberOrAtom(value);
  }

  private double real() {
    return Evaluation.real(number());
  }

  private String decimal(int decimals, String separator) {
    BigDecimal value = BigDecimal.valueOf(Args.integer(number()), Math.max(0, decimals));
    StringBuilder text = new StringBuilder(value.abs().toPlainString());
    for (int i = (decimals > 0 ? text.indexOf(".") : text.length()) - 3; i > 0; i -= 3) {
      text.insert(i, separator);
    }
    return (value.signum() < 0 ? "-" : "") + text;
  }

  private String inRadix(int radix) {
    if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
      throw error("~r needs a radix from 2 to 36");
    }
    return Long.toString(Args.integer(number()), radix);
  }
}
