package pek.grim.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pek.grim.graph.GraphBuilder;
import pek.grim.graph.Labels;
import pek.grim.program.ProgramReader.Rule;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.ReadTerm;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;
import pek.terms.source.Diagnostic;
import pek.terms.source.Diagnostics;
import pek.terms.source.Severity;
import pek.terms.source.Span;

/** Builds the graphs of the clauses that a goal can reach, and refuses what is not pure. */
final class Linker {
  private record Unbuilt(List<Rule> rules, List<Clause> clauses) {}

  private final ProgramReader source;
  private final Labels labels;
  private final List<Site> sites;
  private final List<Clause> allClauses;
  private final Map<Indicator, List<Clause>> table = new HashMap<>();
  private final Deque<Unbuilt> unbuilt = new ArrayDeque<>();
  private final List<Diagnostic> errors = new ArrayList<>();
  private ProgramReader library;
  private int disjunctions;

  /** Adds what it builds to {@code sites} and {@code allClauses}. */
  Linker(ProgramReader source, Labels labels, List<Site> sites, List<Clause> allClauses) {
    this.source = source;
    this.labels = labels;
    this.sites = sites;
    this.allClauses = allClauses;
  }

  void link(ReadTerm goal, GraphBuilder goalGraph, Diagnostics diagnostics) {
    body(goal.term(), goal, goalGraph);
    while (!unbuilt.isEmpty()) {
      Unbuilt procedure = unbuilt.remove();
      for (Rule rule : procedure.rules()) {
        GraphBuilder graph = new GraphBuilder(labels);
        graph.literal(rule.head(), 0);
        body(rule.body(), rule.read(), graph);
        procedure.clauses().add(new Clause(graph.build(), rule.read().span()));
      }
      allClauses.addAll(procedure.clauses());
    }
    errors.sort(
        Comparator.comparingInt((Diagnostic error) -> source.files().indexOf(error.span().file()))
            .thenComparingInt(error -> error.span().start()));
    errors.forEach(diagnostics::add);
  }

  private void body(Term body, ReadTerm read, GraphBuilder graph) {
    for (Term literal : Terms.flatten(",", body)) {
      if (literal.equals(Atom.TRUE)) {
        continue;
      }
      Span span = read.spanOf(literal);
      Indicator name = Indicator.of(literal).orElse(null);
      if (literal instanceof Var) {
        refuse(span, literal + " is used as a goal. " + Refusals.of(new Indicator("call", 1)));
      } else if (name == null) {
        refuse(span, "a goal must be an atom or a structure, not a number");
      } else if (literal instanceof Struct or && (or.is(";", 2) || or.is("|", 2))) {
        disjunction(or, read, graph);
      } else {
        Builtin builtin = Builtin.of(name);
        List<Clause> clauses = builtin == null ? definition(name, span) : null;
        add(literal, new Site(name, span, builtin, clauses), graph);
      }
    }
  }

  /** A disjunction is a predicate of its own, with a clause for each branch. */
  private void disjunction(Struct or, ReadTerm read, GraphBuilder graph) {
    Term head = Terms.callable(";" + ++disjunctions, List.copyOf(Terms.variables(or)));
    List<Rule> rules = new ArrayList<>();
    for (Term branch : Terms.flatten(or.name(), or)) {
      rules.add(new Rule(head, branch, read));
    }
    Indicator name = Indicator.of(head).orElseThrow();
    add(head, new Site(name, read.spanOf(or), null, schedule(rules)), graph);
  }

  private void add(Term literal, Site site, GraphBuilder graph) {
    graph.literal(literal, sites.size());
    sites.add(site);
  }

  private List<Clause> definition(Indicator name, Span call) {
    if (table.containsKey(name)) {
      return table.get(name);
    }
    List<Rule> rules = source.rules(name);
    if (rules == null) {
      String refusal = Refusals.of(name);
      if (refusal != null) {
        refuse(call, refusal);
        return null;
      }
      library = library == null ? ProgramReader.library() : library;
      rules = library.rules(name);
    }
    table.put(name, rules == null ? null : schedule(rules));
    return table.get(name);
  }

  private List<Clause> schedule(List<Rule> rules) {
    List<Clause> clauses = new ArrayList<>();
    unbuilt.add(new Unbuilt(rules, clauses));
    return clauses;
  }

  private void refuse(Span span, String message) {
    errors.add(new Diagnostic(Severity.ERROR, span, message, List.of()));
  }
}
