package pek.loader.cam;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pek.emulator.cam.CamUnit;
import pek.emulator.cam.TermGraph;
import pek.emulator.cam.TermGraph.Type;
import pek.terms.Atom;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;

/**
 * Reads the most general unifier from the partition in the CAM. A class with a named variable is
 * written out once and otherwise referred to by that variable, so the result stays linear in size.
 * Any other class has a single parent, so it is neither repeated nor on a cycle by itself.
 */
public final class Unifier {
  private final GraphLayout layout;
  private final TermGraph graph;
  private final CamUnit unit;

  /** By binding node: the variable that stands for the class, or null. */
  private final Var[] spokesmen;

  /** By binding node: the class of a function, once it is written. */
  private final Term[] written;

  private Unifier(GraphLayout layout, CamUnit unit) {
    this.layout = layout;
    this.unit = unit;
    graph = layout.graph();
    spokesmen = new Var[graph.size() + 1];
    written = new Term[graph.size() + 1];
  }

  /** The bound variables' values by name, after a unification that has succeeded. */
  public static Map<String, Term> bindings(GraphLayout layout, CamUnit unit) {
    return new Unifier(layout, unit).read();
  }

  private Map<String, Term> read() {
    for (int node : layout.variables().values()) {
      int binding = unit.bindingNode(node);
      if (spokesmen[binding] == null || binding == node) {
        spokesmen[binding] = (Var) layout.label(node);
      }
    }
    Map<String, Term> bindings = new LinkedHashMap<>();
    for (Map.Entry<String, Integer> variable : layout.variables().entrySet()) {
      int node = variable.getValue();
      int binding = unit.bindingNode(node);
      if (graph.type(binding) == Type.CONSTANT || spokesmen[binding] != layout.label(node)) {
        bindings.put(variable.getKey(), mention(binding));
      } else if (graph.type(binding) == Type.FUNCTION) {
        bindings.put(variable.getKey(), write(binding));
      }
    }
    return bindings;
  }

  /** A class of function nodes, with the classes below it that have no spokesman. */
  private Term write(int top) {
    Deque<Integer> unfinished = new ArrayDeque<>(List.of(top));
    while (!unfinished.isEmpty()) {
      int node = unfinished.peek();
      List<Term> children = new ArrayList<>();
      for (int index = 0; index < graph.arity(node); index++) {
        int child = unit.bindingNode(graph.child(node, index));
        Term term = mention(child);
        if (term == null) {
          unfinished.push(child);
        } else {
          children.add(term);
        }
      }
      if (children.size() == graph.arity(node)) {
        written[unfinished.pop()] = new Struct(((Atom) layout.label(node)).name(), children);
      }
    }
    return written[top];
  }

  /** What stands for a class inside a value; null if it has yet to be written. */
  private Term mention(int binding) {
    Type type = graph.type(binding);
    if (type != Type.CONSTANT && spokesmen[binding] != null) {
      return spokesmen[binding];
    }
    return type == Type.FUNCTION ? written[binding] : layout.label(binding);
  }
}
