package pek.grim.program;

import java.util.Map;
import java.util.StringJoiner;
import pek.terms.Term;
import pek.terms.TermWriter;

/** One answer to the goal. */
public final class Solution {
  /** The goal's variables in order, without those that start with an underscore. */
  private final Map<String, Term> bindings;

  private final long clock;
  private final TermWriter writer;

  Solution(Map<String, Term> bindings, long clock, TermWriter writer) {
    this.bindings = bindings;
    this.clock = clock;
    this.writer = writer;
  }

  /** When it was found. */
  public long clock() {
    return clock;
  }

  /** The answer as {@code X = 1, Y = f(a)}, or {@code true}. */
  public String text() {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("true");
    bindings.forEach((name, value) -> text.add(name + " = " + writer.text(value)));
    return text.toString();
  }
}
