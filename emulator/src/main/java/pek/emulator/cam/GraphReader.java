package pek.emulator.cam;

import pek.emulator.cam.TermGraph.Type;

/**
 * The paper's term-graph unit. It takes a clock to fetch a pair, one to read the arity, and one for
 * each pair of children, pointers and all (inferred from Table 1).
 */
final class GraphReader implements TermGraphUnit, Nodes {
  private enum Action {
    WAIT,
    FETCH,
    ARITY,
    CHILDREN,
    STALL
  }

  private final TermGraph graph;
  private Action last = Action.WAIT;
  private Pair pair;
  private int arity;
  private int done;

  GraphReader(TermGraph graph) {
    this.graph = graph;
  }

  @Override
  public void clock(Fifo parents, Fifo children) {
    if (last == Action.FETCH) {
      last = Action.ARITY;
      arity = graph.arity(pair.first());
      done = 0;
    } else if (isIdle()) {
      last = parents.isReady() ? Action.FETCH : Action.WAIT;
      pair = parents.isReady() ? parents.take() : null;
    } else if (children.hasRoom()) {
      last = Action.CHILDREN;
      children.put(new Pair(graph.child(pair.first(), done), graph.child(pair.second(), done)));
      done++;
    } else {
      last = Action.STALL;
    }
  }

  @Override
  public boolean isIdle() {
    return last != Action.FETCH && done == arity;
  }

  @Override
  public boolean hasGivenUp() {
    return false;
  }

  /** What the last clock did, for a trace. */
  String describe() {
    return switch (last) {
      case WAIT -> "wait";
      case FETCH -> "fetch " + pair.first() + " and " + pair.second();
      case ARITY -> "read arity " + arity;
      case CHILDREN -> "read children " + done;
      case STALL -> "FIFO 1 is full";
    };
  }

  @Override
  public boolean isVariable(int node) {
    return graph.type(node) == Type.VARIABLE;
  }

  @Override
  public boolean hasChildren(int node) {
    return graph.type(node) == Type.FUNCTION;
  }

  @Override
  public boolean agree(int first, int second) {
    return graph.type(first) == graph.type(second)
        && graph.information(first) == graph.information(second);
  }

  @Override
  public boolean prefersSecond(int first, int second) {
    return false;
  }
}
