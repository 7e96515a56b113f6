package pek.grim.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;

/** Turns one clause into its graph, with equal function nodes shared (section 2.2). */
public final class GraphBuilder {
  private record Shape(Tag tag, long label, int car, int cdr) {}

  private record Unfinished(Struct term, List<Integer> arguments) {}

  private final Labels labels;
  private final CellMemory memory = new CellMemory();
  private final Map<Var, Integer> variables = new HashMap<>();
  private final Map<Shape, Integer> shared = new HashMap<>();
  private final List<Long> literals = new ArrayList<>();

  public GraphBuilder(Labels labels) {
    this.labels = labels;
  }

  /** Makes a variable global, with an arc to itself. This comes before the literals. */
  public void global(Var variable) {
    int cell = variable(Tag.GLOBAL, variable);
    memory.connect(cell, CellMemory.CAR, cell);
  }

  public void literal(Term literal, int site) {
    List<Integer> arguments = new ArrayList<>();
    for (Term argument : Terms.arguments(literal)) {
      arguments.add(term(argument));
    }
    int cell = make(shape(Tag.PREDICATE, Indicator.of(literal).orElseThrow(), arguments));
    memory.setSite(cell, site);
    literals.add(memory.node(cell));
  }

  public Graph build() {
    return memory.store(literals.stream().mapToLong(Long::longValue).toArray());
  }

  private int term(Term root) {
    Deque<Unfinished> parents = new ArrayDeque<>();
    int done = CellMemory.NONE;
    for (Term term : Terms.subterms(root)) {
      if (term instanceof Struct struct) {
        parents.push(new Unfinished(struct, new ArrayList<>()));
        continue;
      }
      done = leaf(term);
      while (!parents.isEmpty()) {
        Unfinished parent = parents.peek();
        parent.arguments().add(done);
        if (parent.arguments().size() < parent.term().arity()) {
          break;
        }
        done = share(shape(Tag.FUNCTION, parents.pop().term().indicator(), parent.arguments()));
      }
    }
    return done;
  }

  private int leaf(Term term) {
    if (term instanceof Var variable) {
      Integer known = variables.get(variable);
      return known != null ? known : variable(Tag.VARIABLE, variable);
    }
    if (term instanceof Atom atom) {
      return share(shape(Tag.ATOM, new Indicator(atom.name(), 0), List.of()));
    }
    return share(
        new Shape(Numbers.tag(term), Numbers.label(term), CellMemory.NONE, CellMemory.NONE));
  }

  private int variable(Tag tag, Var variable) {
    int cell = memory.make(tag, labels.number(new Indicator(variable.name(), 0)));
    variables.put(variable, cell);
    return cell;
  }

  /** Figure 6.2: f(a,b,c,d) is f(a,link(b,link(c,d))). */
  private Shape shape(Tag tag, Indicator name, List<Integer> arguments) {
    int count = arguments.size();
    int cdr = count < 2 ? CellMemory.NONE : arguments.get(count - 1);
    for (int i = count - 2; i > 0; i--) {
      cdr = share(new Shape(Tag.LINK, 0, arguments.get(i), cdr));
    }
    return new Shape(
        tag, labels.number(name), count == 0 ? CellMemory.NONE : arguments.get(0), cdr);
  }

  private int share(Shape shape) {
    return shared.computeIfAbsent(shape, this::make);
  }

  private int make(Shape shape) {
    int cell = memory.make(shape.tag(), shape.label());
    if (shape.car() != CellMemory.NONE) {
      memory.connect(cell, CellMemory.CAR, shape.car());
    }
    if (shape.cdr() != CellMemory.NONE) {
      memory.connect(cell, CellMemory.CDR, shape.cdr());
    }
    return cell;
  }
}
