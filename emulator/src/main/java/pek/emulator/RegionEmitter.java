package pek.emulator;

import java.util.ArrayList;
import java.util.List;
import pek.microcode.PairClass;
import pek.microcode.Sequence;
import pek.microcode.TermClass;

/**
 * Translates a region's control flow. A word with several predecessors is a join; between joins the
 * code is a tree of paths, along which the {@link PathState} is carried.
 *
 * <p>A word's decision is made first and its transfers follow on each side. So a decision that the
 * region does not cover can still leave before the word.
 */
final class RegionEmitter {
  private final Machine machine;
  private final Region region;
  private final Code code;
  private final long patience;
  private final List<Path> paths = new ArrayList<>();
  private final List<Node> joins;
  private final Code.Place[] places;

  /** The join whose tree is being written. */
  private int current;

  /** {@code patience} becomes the {@link Path#alarm} of the exits that should be rare. */
  RegionEmitter(Machine machine, Region region, Code code, long patience) {
    this.patience = patience;
    this.machine = machine;
    this.region = region;
    this.code = code;
    joins = region.joins();
    places = new Code.Place[joins.size()];
    for (int index = 0; index < places.length; index++) {
      places[index] = new Code.Place();
    }
  }

  /** Writes the code, and returns its paths by number. */
  Path[] emit() {
    code.jump(places[0]);
    for (current = 0; current < places.length; current++) {
      Node join = joins.get(current);
      PathState state = new PathState(code, new Path(join.word.address));
      // Folding can cut off the way into a loop, whose later words then jump back here.
      code.keep(places[current]);
      state.resumeAt(places[current]);
      announce(state, 0);
      new Visit(join).emit(state);
    }
    return paths.toArray(new Path[0]);
  }

  /** Makes the state's path the one that any exit from here on reports. */
  private int announce(PathState state, double expected) {
    state.path.expected = expected;
    state.path.alarm = expected < 1 / FastEngine.SURPRISE ? patience : Long.MAX_VALUE;
    paths.add(state.path);
    code.announce(paths.size() - 1);
    return paths.size() - 1;
  }

  /** Goes on from a completed word to a known address, along an edge if there is one. */
  private void goOn(PathState state, int target, Node.Edge edge) {
    if (!code.isReachable()) {
      return;
    }
    state.arriveAt(target);
    int join = edge == null ? -1 : joins.indexOf(edge.to);
    int number = announce(state, edge == null || join >= 0 ? 1 : edge.to == null ? edge.weight : 0);
    if (edge == null || edge.to == null) {
      code.jump(code.exit);
    } else if (join < 0) {
      new Visit(edge.to).emit(state);
    } else {
      if (join <= current) {
        code.requireBudget(state.path.steps + region.nodes.size());
      }
      code.countPass(number, state.path.steps);
      code.store(Latch.PREVIOUS, Value.of(state.path.lastAddress));
      code.jump(places[join]);
    }
  }

  /** The translation of one node, and of the tree that hangs from it. */
  private final class Visit {
    private final Node node;
    private final Instruction word;

    Visit(Node node) {
      this.node = node;
      word = node.word;
    }

    void emit(PathState state) {
      state.freeLocals();
      if (!word.mayBranch() || !word.mayFallThrough()) {
        decided(state, word.mayBranch());
        return;
      }
      Code.Place fails = covers(word.negate) ? new Code.Place() : code.exit;
      TestEmitter.prepare(state, word);
      PathState holds = new PathState(state);
      new TestEmitter(machine.alu, holds, fails).condition(word);
      if (code.isReachable()) {
        decided(holds, !word.negate);
      }
      if (fails != code.exit && state.resumeAt(fails)) {
        decided(state, word.negate);
      }
    }

    private boolean covers(boolean taken) {
      return taken || node.edge(false, word.address + 1) != null;
    }

    private void decided(PathState state, boolean taken) {
      switch (taken ? word.sequence : Sequence.NEXT) {
        case NEXT -> follow(state, node.edge(false, word.address + 1));
        case GOTO, CALL -> follow(state, node.edge(true, word.target));
        case RETURN -> returnFromCall(state);
        case GOTO_JR -> {
          Value target = state.get(Latch.JR);
          transfer(state);
          jumpComputed(state, target);
        }
        case DISPATCH1 -> dispatch(state, Latch.FT1);
        case DISPATCH2 -> dispatch(state, Latch.FT2);
        case MATCH -> match(state);
        case EMPTY, HOST, HALT -> code.jump(code.guard);
      }
    }

    private void transfer(PathState state) {
      new DatapathEmitter(machine, state, word).emit();
    }

    private void follow(PathState state, Node.Edge edge) {
      if (!code.isReachable()) {
        return;
      }
      if (edge == null) {
        code.jump(code.exit);
        return;
      }
      if (edge.taken && word.sequence == Sequence.CALL) {
        Value depth = state.get(Latch.DEPTH);
        code.requireLess(depth, Value.of(Sequencer.DEPTH), code.guard);
        transfer(state);
        code.store(Bank.RETURNS, depth, Value.of(word.address + 1));
        state.set(Latch.DEPTH, depth.plus(1));
      } else {
        transfer(state);
      }
      goOn(state, edge.target, edge);
    }

    private void returnFromCall(PathState state) {
      Value below = state.keep(state.get(Latch.DEPTH).plus(-1).value());
      Value target =
          node.returns.isEmpty()
              ? state.load(Bank.RETURNS, below)
              : Value.of(node.returns.get(node.returns.size() - 1));
      transfer(state);
      state.set(Latch.DEPTH, below);
      jumpComputed(state, target);
    }

    /** Stays in the region if the target is one that the survey predicts. */
    private void jumpComputed(PathState state, Value target) {
      if (target.isConstant() && (int) target.ones != Path.COMPUTED) {
        goOn(state, (int) target.ones, node.edge(true, (int) target.ones));
        return;
      }
      for (Node.Edge edge : node.edges) {
        if (edge.taken && edge.to != null && code.isReachable()) {
          Code.Place elsewhere = new Code.Place();
          code.requireEqual(target, Value.of(edge.target), true, elsewhere);
          goOn(new PathState(state), edge.target, edge);
          state.resumeAt(elsewhere);
        }
      }
      if (code.isReachable()) {
        code.store(Latch.PC, target);
        goOn(state, Path.COMPUTED, null);
      }
    }

    /** Tries the cases, likeliest first. */
    private void dispatch(PathState state, Latch ft) {
      state.get(ft);
      for (Node.Edge edge : node.edges) {
        if (edge.taken && code.isReachable()) {
          Code.Place nextCase = new Code.Place();
          PathState inCase = new PathState(state);
          new TestEmitter(machine.alu, inCase, nextCase)
              .termClass(ft, TermClass.values()[edge.target - word.target]);
          follow(inCase, edge);
          state.resumeAt(nextCase);
        }
      }
      follow(state, null);
    }

    private void match(PathState state) {
      Value first = state.get(Latch.FT1);
      Value second = state.get(Latch.FT2);
      matchRef(state, Latch.FT1, PairClass.REF1);
      matchRef(state, Latch.FT2, PairClass.REF2);
      Code.Place[] cases = new Code.Place[PairClass.values().length];
      for (int index = 0; index < cases.length; index++) {
        cases[index] = node.edge(true, word.target + index) == null ? code.exit : new Code.Place();
      }
      new MatchEmitter(state, first, second, cases).emit();
      for (Node.Edge edge : node.edges) {
        if (edge.taken && state.resumeAt(cases[edge.target - word.target])) {
          follow(new PathState(state), edge);
        }
      }
    }

    private void matchRef(PathState state, Latch ft, PairClass ref) {
      if (code.isReachable()) {
        Code.Place notRef = new Code.Place();
        PathState inCase = new PathState(state);
        new TestEmitter(machine.alu, inCase, notRef).variable(ft, true);
        follow(inCase, node.edge(true, word.target + ref.ordinal()));
        state.resumeAt(notRef);
      }
    }
  }
}
