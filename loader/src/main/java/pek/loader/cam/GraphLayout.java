package pek.loader.cam;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pek.emulator.cam.Pair;
import pek.emulator.cam.TermGraph;
import pek.emulator.cam.TermGraph.Type;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;

/**
 * Two terms in the CAM unit's memory, laid out as in the paper's Figure 4. Variables of one name
 * are one node, in both terms. A function node always lies above its parent.
 */
public final class GraphLayout {
  private static final String ANONYMOUS = "_";

  private final TermGraph graph = new TermGraph();
  private final Map<String, Integer> named = new LinkedHashMap<>();
  private final Map<Var, Integer> anonymous = new IdentityHashMap<>();
  private final Map<Object, Integer> labelNumbers = new HashMap<>();

  /** By a node's information: its variable, its constant or its function's name. */
  private final List<Term> labels = new ArrayList<>();

  private final Deque<Unplaced> waiting = new ArrayDeque<>();
  private final Pair roots;

  /** A compound argument, and the word that is to point at it. */
  private record Unplaced(int pointer, Struct term) {}

  public GraphLayout(Term first, Term second) {
    roots = new Pair(placeRoot(first), placeRoot(second));
  }

  public TermGraph graph() {
    return graph;
  }

  public Pair roots() {
    return roots;
  }

  /** A node's variable or constant, or its function's name as an atom. */
  public Term label(int node) {
    return labels.get(graph.information(node));
  }

  /** The nodes of the variables that have names, in the order of their addresses. */
  Map<String, Integer> variables() {
    return Collections.unmodifiableMap(named);
  }

  private int placeRoot(Term term) {
    int root = graph.size() + 1;
    if (term instanceof Struct struct) {
      placeFunction(struct);
    } else {
      placeChild(graph.allocate(1), term);
    }
    while (!waiting.isEmpty()) {
      Unplaced next = waiting.remove();
      graph.set(next.pointer, Type.POINTER, placeFunction(next.term));
    }
    return graph.node(root);
  }

  private int placeFunction(Struct term) {
    int node = graph.allocate(2 + term.arity());
    Indicator functor = term.indicator();
    graph.set(node, Type.FUNCTION, number(functor, new Atom(functor.name())));
    graph.set(node + 1, Type.ARITY, term.arity());
    for (int index = 0; index < term.arity(); index++) {
      placeChild(node + 2 + index, term.arg(index));
    }
    return node;
  }

  private void placeChild(int address, Term term) {
    if (term instanceof Struct struct) {
      waiting.add(new Unplaced(address, struct));
    } else if (term instanceof Var variable) {
      Integer known =
          variable.name().equals(ANONYMOUS)
              ? anonymous.putIfAbsent(variable, address)
              : named.putIfAbsent(variable.name(), address);
      if (known == null) {
        graph.set(address, Type.VARIABLE, number(variable, variable));
      } else {
        graph.set(address, Type.POINTER, known);
      }
    } else {
      graph.set(address, Type.CONSTANT, number(term, term));
    }
  }

  private int number(Object key, Term label) {
    Integer known = labelNumbers.putIfAbsent(key, labels.size());
    if (known != null) {
      return known;
    }
    labels.add(label);
    return labels.size() - 1;
  }
}
