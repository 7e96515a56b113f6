package pek.kl1;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The C text of one predicate. Labels and declarations that turn out to be unused are left out, so
 * the emitters need not look ahead to avoid warnings.
 */
final class Code {
  private static final Pattern WORD = Pattern.compile("\\w+");

  /** Deeper blocks are not indented further, or the text would grow as the square of a pattern. */
  private static final int DEEPEST = 24;

  private enum Kind {
    STATEMENT,
    DECLARATION,
    LABEL,
    COMMENT
  }

  private record Line(Kind kind, int depth, String name, String text) {}

  /** The predicates that this one jumps to. */
  final Set<Predicate> successors = new LinkedHashSet<>();

  private final String entry;
  private final List<Line> lines = new ArrayList<>();
  private final Set<String> targets = new HashSet<>();
  private int depth = 1;
  private int labels;
  private int cells;

  /** Starts at a label, whose name also starts those of the predicate's other labels. */
  Code(String entry) {
    this.entry = entry;
  }

  void line(String text) {
    lines.add(new Line(Kind.STATEMENT, depth, null, text));
  }

  void comment(String text) {
    lines.add(new Line(Kind.COMMENT, depth, null, CText.comment(text)));
  }

  /** Declares a term whose value has no effect that matters. */
  void declare(String name, String value) {
    lines.add(new Line(Kind.DECLARATION, depth, name, "term " + name + " = " + value + ";"));
  }

  void open(String head) {
    line(head.isEmpty() ? "{" : head + " {");
    depth++;
  }

  void close() {
    depth--;
    line("}");
  }

  String newLabel(String purpose) {
    return entry + "_" + purpose + ++labels;
  }

  /** The statement that jumps to a label. */
  String jump(String label) {
    targets.add(label);
    return "goto " + label + ";";
  }

  void place(String label) {
    lines.add(new Line(Kind.LABEL, depth - 1, label, label + ":;"));
  }

  /** Moves the heap pointer past cells that have been filled. */
  void advance(int count) {
    line("hp += " + count + ";");
    cells += count;
  }

  /** An expression for a new variable. */
  String newVariable() {
    cells++;
    return "kl1_variable(hp++)";
  }

  /** No path through the predicate takes more of the heap than this. */
  int cells() {
    return cells;
  }

  int lineCount() {
    return lines.size();
  }

  String text() {
    Deque<String> kept = new ArrayDeque<>();
    Set<String> usedBelow = new HashSet<>();
    for (int i = lines.size() - 1; i >= 0; i--) {
      Line line = lines.get(i);
      if ((line.kind == Kind.LABEL && !targets.contains(line.name))
          || (line.kind == Kind.DECLARATION && !usedBelow.contains(line.name))) {
        continue;
      }
      if (line.kind != Kind.COMMENT) {
        WORD.matcher(line.text).results().forEach(word -> usedBelow.add(word.group()));
      }
      if (line.text.startsWith("term ")) {
        usedBelow.remove(line.text.split("[ ;]", 3)[1]);
      }
      kept.push("  ".repeat(Math.min(line.depth, DEEPEST)) + line.text + "\n");
    }
    return entry + ":\n" + String.join("", kept);
  }
}
