package pek.grim.report;

import pek.grim.graph.CellMemory;
import pek.grim.graph.Numbers;
import pek.grim.graph.Tag;
import pek.grim.machine.Observer;
import pek.grim.machine.Step;
import pek.grim.program.Clause;
import pek.grim.program.Program;
import pek.terms.Atom;

/**
 * Draws graphs for Graphviz, each in a box of its own. As in the paper, a function node is circled
 * and a variable is not. An arc to a node in another part ends at that node's number.
 */
public final class Drawing implements Observer {
  private static final int LONGEST_LINE = 60;

  private final StringBuilder out = new StringBuilder();
  private final Program program;
  private final long steps;
  private int boxes;

  /** Draws the program's graphs at once, and later those that the first few steps leave. */
  public Drawing(Program program, long steps) {
    this.program = program;
    this.steps = steps;
    out.append(
        """
        digraph grim {
          graph [fontname="Helvetica", labeljust=l, ordering=out, ranksep=0.3, pack=16, packmode="array_ut4"];
          node [fontname="Helvetica", width=0.4, height=0.3, margin=0.03];
          edge [arrowsize=0.6];
        """);
    CellMemory memory = new CellMemory();
    for (Clause clause : program.clauses()) {
      memory.load(clause.graph());
      box(clause.span() + "\n" + clause.span().text(), memory);
    }
    memory.load(program.goal());
    box("?- " + program.goalText(), memory);
  }

  @Override
  public void step(Taken taken) {
    boolean changesGraph = taken.step() != Step.MATCH && taken.step() != Step.DIVIDE;
    if (taken.number() <= steps && taken.success() && changesGraph) {
      box(title(taken), taken.memory());
    }
  }

  @Override
  public void divided(Taken taken, long[][] parts) {
    CellMemory memory = new CellMemory();
    for (int i = 0; i < parts.length && taken.number() <= steps; i++) {
      if (parts[i].length > 0) {
        memory.load(taken.memory().graph(parts[i], taken.literals()));
        box(title(taken) + "\nG" + (i + 1) + " of " + parts.length, memory);
      }
    }
  }

  /** All that has been drawn. */
  public String text() {
    return out + "}\n";
  }

  private static String title(Taken taken) {
    String literal = taken.site() == null ? "" : " " + taken.site().predicate();
    return Table.format(
        "step %d, process %d\n%s%s",
        taken.number(), taken.process().id(), taken.step().key(), literal);
  }

  private void box(String title, CellMemory memory) {
    String box = "g" + ++boxes;
    out.append("  subgraph cluster_").append(box).append(" {\n    label=\"");
    for (String line : title.split("\n")) {
      out.append(escape(shorten(line))).append("\\l");
    }
    out.append("\"; sortv=").append(boxes).append(";\n");
    if (memory.size() == 0) {
      out.append(Table.format("    %s [label=\"(empty)\", shape=plaintext];\n", box));
    }
    for (int cell = 0; cell < memory.end(); cell++) {
      if (memory.isLive(cell)) {
        node(box + "_", memory, cell);
      }
    }
    out.append("  }\n");
  }

  private void node(String prefix, CellMemory memory, int cell) {
    String id = prefix + memory.node(cell);
    String style =
        switch (memory.tag(cell)) {
          case VARIABLE -> "shape=plaintext";
          case GLOBAL -> "shape=plaintext, fontcolor=\"#b3400a\"";
          case PREDICATE -> "style=filled, fillcolor=\"#dbe9f6\"";
          case LINK -> "shape=box, color=gray50, fontcolor=gray40";
          case FUNCTION, ATOM, INTEGER, FLOAT -> "shape=ellipse";
        };
    out.append(
        Table.format(
            "    %s [label=\"%s\\n#%d\", fontsize=11, %s];\n",
            id, escape(shorten(label(memory, cell))), memory.node(cell), style));
    for (int side = CellMemory.CAR; side <= CellMemory.CDR; side++) {
      long target = memory.arc(cell, side);
      if (target == 0) {
        continue;
      }
      if (memory.find(target) == CellMemory.NONE) {
        out.append(
            Table.format(
                "    %s%d [label=\"#%d\", fontsize=11, style=dashed, color=gray50];\n",
                prefix, target, target));
      }
      String head = side == CellMemory.CAR ? "" : " [arrowhead=empty]";
      out.append(Table.format("    %s -> %s%d%s;\n", id, prefix, target, head));
    }
  }

  private String label(CellMemory memory, int cell) {
    Tag tag = memory.tag(cell);
    if (tag == Tag.LINK) {
      return "link";
    }
    if (tag.isNumber()) {
      return Numbers.at(memory, cell).toString();
    }
    String name = program.labels().name(memory.label(cell)).name();
    return tag.isVariable() ? name : new Atom(name).toString();
  }

  private static String shorten(String line) {
    return line.codePointCount(0, line.length()) <= LONGEST_LINE
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_LINE)) + "...";
  }

  /** Graphviz reads backslashes and HTML entities in a label. */
  private static String escape(String text) {
    return text.replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("&", "&amp;")
        .replaceAll("\\p{Cntrl}", " ");
  }
}
