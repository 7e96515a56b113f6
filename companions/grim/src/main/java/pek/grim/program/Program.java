package pek.grim.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pek.grim.graph.CellMemory;
import pek.grim.graph.Graph;
import pek.grim.graph.GraphBuilder;
import pek.grim.graph.Labels;
import pek.grim.graph.Readback;
import pek.terms.ReadTerm;
import pek.terms.Term;
import pek.terms.TermWriter;
import pek.terms.Var;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceFile;

/** A pure program and one goal, as graphs. Any number of simulations can share it. */
public final class Program {
  private final Labels labels = new Labels();
  private final List<Site> sites = new ArrayList<>();
  private final List<Clause> clauses = new ArrayList<>();
  private final Graph goal;

  /** The goal's global variables. The first is node 1, and so on. */
  private final List<String> variables = new ArrayList<>();

  private final String goalText;
  private final TermWriter writer;

  private Program(ProgramReader source, ReadTerm query, Diagnostics diagnostics) {
    GraphBuilder builder = new GraphBuilder(labels);
    for (Var variable : query.variables().values()) {
      if (!variable.name().startsWith("_")) {
        variables.add(variable.name());
        builder.global(variable);
      }
    }
    new Linker(source, labels, sites, clauses).link(query, builder, diagnostics);
    goal = builder.build();
    goalText = query.span().text();
    writer = TermWriter.writeq(source.operators()).priority(699);
  }

  /**
   * Reads a program and a goal. Only the predicates that the goal can reach have to be pure.
   *
   * @param diagnostics takes the warnings
   * @throws SourceException if the text is wrong, or asks for what GRIM cannot do
   */
  public static Program load(List<SourceFile> files, String goal, Diagnostics diagnostics) {
    ProgramReader source = new ProgramReader(diagnostics);
    files.forEach(source::read);
    diagnostics.throwIfErrors();
    Program program = new Program(source, source.goal(goal), diagnostics);
    diagnostics.throwIfErrors();
    return program;
  }

  public Labels labels() {
    return labels;
  }

  /** Those that the goal can reach. */
  public List<Clause> clauses() {
    return Collections.unmodifiableList(clauses);
  }

  public Graph goal() {
    return goal;
  }

  /** The goal as it was written. */
  public String goalText() {
    return goalText;
  }

  public Site site(CellMemory memory, long literal) {
    return sites.get(memory.site(memory.find(literal)));
  }

  /** Reads a binding environment graph: each global variable's arc leads straight to its value. */
  public Solution solution(CellMemory memory, long clock) {
    Readback readback = new Readback(memory, labels);
    Map<String, Term> bindings = new LinkedHashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      int value = memory.successor(memory.find(i + 1), CellMemory.CAR);
      bindings.put(variables.get(i), readback.term(value));
    }
    return new Solution(bindings, clock, writer);
  }
}
