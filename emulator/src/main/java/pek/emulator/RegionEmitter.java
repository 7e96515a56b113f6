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
 * region does not cover can still leave the whole word to the step engine.
 */
final class RegionEmitter {
  private final Machine machine;
  private final Region region;
  private final Code code;
  private final List<Path> paths = new ArrayList<>();
  private final List<Node> joins = new ArrayList<>();
  private final List<Code.Place> places = new ArrayList<>();

  RegionEmitter(Machine machine, Region region, Code code) {
    this.machine = machine;
    this.region = region;
    this.code = code;
  }

  /** Writes the code, and returns its paths by number. */
  Path[] emit() {
    code.jump(placeOf(region.entry));
    for (int index = 0; index < joins.size(); index++) {
      code.resumeAt(places.get(index));
      Visit visit = new Visit(joins.get(index));
      code.requireBudget(region.nodes.size(), visit.guard);
      visit.emit(new PathState(code));
    }
    return paths.toArray(new Path[0]);
  }

  private Code.Place placeOf(Node join) {
    if (!joins.contains(join)) {
      joins.add(join);
      places.add(new Code.Place());
    }
    return places.get(joins.indexOf(join));
  }

  private int number(Path path) {
    paths.add(path);
    return paths.size() - 1;
  }

  /** Goes on from a completed word to a known address, along an edge if there is one. */
  private void goOn(PathState state, int target, Node.Edge edge) {
    if (!code.isReachable()) {
      return;
    }
    if (edge == null || edge.to == null) {
      code.leave(number(state.path(Path.End.JUMP, target)));
    } else if (edge.to.predecessors == 1) {
      new Visit(edge.to).emit(state);
    } else {
      Path path = state.path(Path.End.JOIN, target);
      code.countPass(number(path), path.steps);
      state.join();
      code.jump(placeOf(edge.to));
    }
  }

  /** The translation of one node, and of the tree that hangs from it. */
  private final class Visit {
    private final Node node;
    private final Instruction word;
    private final Code.Place guard = new Code.Place();
    private final Code.Place unseen = new Code.Place();

    Visit(Node node) {
      this.node = node;
      word = node.word;
    }

    void emit(PathState before) {
      Code.Place fails = new Code.Place();
      PathState holds = new PathState(before);
      if (word.mayBranch()) {
        new TestEmitter(machine.alu, holds, fails, guard).condition(word);
      }
      if (code.isReachable()) {
        decided(holds, word.mayBranch() && !word.negate);
      }
      if (code.resumeAt(fails)) {
        decided(new PathState(before), word.negate);
      }
      stopShort(guard, before, Path.End.GUARD);
      stopShort(unseen, before, Path.End.UNSEEN);
    }

    private void stopShort(Code.Place place, PathState before, Path.End end) {
      if (code.resumeAt(place)) {
        code.leave(number(before.path(end, word.address)));
      }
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
        case MATCH -> dispatch(state, null);
        case EMPTY, HOST, HALT -> code.jump(guard);
      }
    }

    private void transfer(PathState state) {
      new DatapathEmitter(machine, state, word, guard).emit();
    }

    private void follow(PathState state, Node.Edge edge) {
      if (edge == null) {
        code.jump(unseen);
        return;
      }
      if (edge.taken && word.sequence == Sequence.CALL) {
        Value depth = state.get(Latch.DEPTH);
        code.requireLess(depth, Value.of(Sequencer.DEPTH), guard);
        transfer(state);
        code.store(Bank.RETURNS, depth, Value.of(word.address + 1));
        state.set(Latch.DEPTH, depth.plus(1));
      } else {
        transfer(state);
      }
      goOn(state, edge.target, edge);
    }

    private void returnFromCall(PathState state) {
      Value depth = state.get(Latch.DEPTH);
      if (node.returns.isEmpty()) {
        code.requireEqual(depth, Value.ZERO, false, guard);
      }
      transfer(state);
      state.set(Latch.DEPTH, depth.plus(-1));
      jumpComputed(
          state,
          node.returns.isEmpty()
              ? state.load(Bank.RETURNS, state.get(Latch.DEPTH))
              : Value.of(node.returns.get(node.returns.size() - 1)));
    }

    /** Stays in the region if the target is one that the profile predicts. */
    private void jumpComputed(PathState state, Value target) {
      if (target.isConstant()) {
        goOn(state, (int) target.ones, node.edge(true, (int) target.ones));
        return;
      }
      for (Node.Edge edge : node.edges) {
        if (edge.taken && edge.to != null && code.isReachable()) {
          Code.Place elsewhere = new Code.Place();
          code.requireEqual(target, Value.of(edge.target), true, elsewhere);
          goOn(new PathState(state), edge.target, edge);
          code.resumeAt(elsewhere);
        }
      }
      if (code.isReachable()) {
        code.store(Latch.PC, target);
        code.leave(number(state.path(Path.End.COMPUTED, 0)));
      }
    }

    /** Tries a multiway jump's cases, likeliest first; ft is null for a match. */
    private void dispatch(PathState state, Latch ft) {
      Value subject = ft == null ? match(state) : state.get(ft);
      for (Node.Edge edge : node.edges) {
        if (edge.taken && code.isReachable()) {
          Code.Place nextCase = new Code.Place();
          PathState inCase = new PathState(state);
          TestEmitter tests = new TestEmitter(machine.alu, inCase, nextCase, guard);
          if (ft == null) {
            tests.pairClass(subject, PairClass.values()[edge.target - word.target]);
          } else {
            tests.termClass(ft, TermClass.values()[edge.target - word.target]);
          }
          if (code.isReachable()) {
            follow(inCase, edge);
          }
          code.resumeAt(nextCase);
        }
      }
      if (code.isReachable()) {
        code.jump(unseen);
      }
    }

    private Value match(PathState state) {
      code.call(Part.MATCHER, "matchCase", "(JJ)I", state.get(Latch.FT1), state.get(Latch.FT2));
      return state.pop(PairClass.values().length - 1);
    }
  }
}
