package pek.emulator.cam;

import java.util.List;

/**
 * Merges the classes of each pair from FIFO 1, by the steps of the paper's section 4.2. CAM[i] is
 * the binding node of node i's class, or 0 while i is alone.
 */
final class UnificationUnit {
  /** What the unit does in one clock. */
  enum Action {
    WAIT,
    READ_I,
    READ_J,
    BRANCH,
    SAME,
    CLASH,
    LOAD_KEY,
    SEARCH,
    WRITE_MATCHES,
    WRITE_I,
    WRITE_J
  }

  private static final List<Action> FIND = List.of(Action.READ_I, Action.READ_J, Action.BRANCH);

  /** The steps from the fourth on, of the paper's cases 1 to 4. */
  private static final List<List<Action>> CASES =
      List.of(
          List.of(Action.LOAD_KEY, Action.SEARCH, Action.WRITE_MATCHES),
          List.of(Action.WRITE_J),
          List.of(Action.LOAD_KEY, Action.SEARCH, Action.WRITE_MATCHES, Action.WRITE_I),
          List.of(Action.WRITE_I, Action.WRITE_J));

  private final Cam cam;
  private final Nodes nodes;
  private List<Action> plan = List.of();
  private int next;
  private Action last = Action.WAIT;
  private int i;
  private int j;
  private int r1;
  private int r2;
  private int unionCase;

  UnificationUnit(Cam cam, Nodes nodes) {
    this.cam = cam;
    this.nodes = nodes;
  }

  boolean isIdle() {
    return next == plan.size();
  }

  boolean hasClashed() {
    return last == Action.CLASH;
  }

  void clock(Fifo pairs, Fifo parents) {
    if (isIdle() && pairs.isReady()) {
      Pair pair = pairs.take();
      i = pair.first();
      j = pair.second();
      follow(FIND);
    }
    last = isIdle() ? Action.WAIT : plan.get(next++);
    switch (last) {
      case READ_I -> r1 = cam.read(i);
      case READ_J -> r2 = cam.read(j);
      case BRANCH -> branch();
      case LOAD_KEY -> cam.loadKey(r2, 0);
      case SEARCH -> cam.search();
      case WRITE_MATCHES -> cam.writeMatches(winner());
      case WRITE_I -> cam.write(i, winner());
      case WRITE_J -> cam.write(j, winner());
      case WAIT, SAME, CLASH -> {
        return;
      }
    }
    if (isIdle() && nodes.hasChildren(winner()) && nodes.hasChildren(loser())) {
      parents.put(new Pair(winner(), loser()));
    }
  }

  /** The binding node of i's class, which will name the merged class. */
  private int winner() {
    return r1 == 0 ? i : r1;
  }

  private int loser() {
    return r2 == 0 ? j : r2;
  }

  private void follow(List<Action> actions) {
    plan = actions;
    next = 0;
  }

  private void branch() {
    int first = winner();
    int second = loser();
    unionCase = 0;
    if (first == second) {
      follow(List.of(Action.SAME));
    } else if (!nodes.isVariable(first)
        && !nodes.isVariable(second)
        && !nodes.agree(first, second)) {
      follow(List.of(Action.CLASH));
    } else {
      if (nodes.isVariable(first)
          && (!nodes.isVariable(second) || nodes.prefersSecond(first, second))) {
        exchange();
      }
      unionCase = 1 + (r1 == 0 ? 2 : 0) + (r2 == 0 ? 1 : 0);
      follow(CASES.get(unionCase - 1));
    }
  }

  private void exchange() {
    int node = i;
    i = j;
    j = node;
    int word = r1;
    r1 = r2;
    r2 = word;
  }

  /** What the last clock did, for a trace. */
  String describe() {
    return switch (last) {
      case WAIT -> "wait";
      case READ_I -> "R1 <- CAM[" + i + "]";
      case READ_J -> "R2 <- CAM[" + j + "]";
      case BRANCH -> unionCase == 0 ? "branch" : "branch to case " + unionCase;
      case SAME -> "same class";
      case CLASH -> "clash of " + winner() + " and " + loser();
      case LOAD_KEY -> "key <- " + r2;
      case SEARCH -> "search";
      case WRITE_MATCHES -> "matches <- " + winner();
      case WRITE_I -> "CAM[" + i + "] <- " + winner();
      case WRITE_J -> "CAM[" + j + "] <- " + winner();
    };
  }
}
