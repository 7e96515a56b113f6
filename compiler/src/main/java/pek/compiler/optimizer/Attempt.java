package pek.compiler.optimizer;

import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;
import java.util.Set;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Operand.Label;
import pek.assembler.pekcode.Statement;
import pek.compiler.ir.Clause;
import pek.compiler.ir.Code;
import pek.compiler.ir.Goal;
import pek.compiler.ir.Optimization;
import pek.terms.Var;

/** Compiles one clause in one chain: how it gives way to the next, its head, and its body. */
final class Attempt implements Head.Detour {
  /** How a clause gives way to the next. */
  enum Style {
    /** There is no next. */
    LAST,
    /** It never has a choice point: a cut follows its guard. */
    COMMITTING,
    /** Its choice point is made after its guard. */
    LATE,
    /** Its choice point is made before its head, as in the paper. */
    EARLY
  }

  private final Plan plan;
  private final Clause clause;
  private final Inputs inputs;
  private final Style style;
  private final boolean inherits;
  private final Code code;
  private final List<Retreat> retreats = new ArrayList<>();
  private Label resumption;
  private Label plainDetour;
  private Label undoingDetour;

  /** If it {@code inherits}, the clause before may have left a choice point, and CB is set. */
  Attempt(Plan plan, Clause clause, Inputs inputs, Style style, boolean inherits, Code code) {
    this.plan = plan;
    this.clause = clause;
    this.inputs = inputs;
    this.style = style;
    this.inherits = inherits;
    this.code = code;
  }

  /**
   * If {@code exclusive}, a first comparison that holds of integers rules out the later clauses.
   */
  void compile(boolean exclusive) {
    copy(true, exclusive);
    if (undoingDetour != null) {
      code.mark(undoingDetour);
      code.emit(Opcode.UNDO_TO, Retreat.MARK);
    }
    if (plainDetour != null) {
      code.mark(plainDetour);
    }
    if (plainDetour != null || undoingDetour != null) {
      code.add(
          new Statement.Comment(
              "The same clause in its written order, for values that are not integers"));
      copy(false, false);
    }
  }

  /** Where backtracking into the clause's choice point goes, or null if it never makes one. */
  Label resumption() {
    return resumption;
  }

  /** The ways in which the clause's copies fail without a choice point; the seldom run is first. */
  List<Retreat> retreats() {
    return retreats;
  }

  @Override
  public Label target(Path from) {
    if (from.retreat.hasWritten()) {
      from.retreat.needMark();
      undoingDetour = undoingDetour == null ? code.label() : undoingDetour;
      return undoingDetour;
    }
    plainDetour = plainDetour == null ? code.label() : plainDetour;
    return plainDetour;
  }

  private Label resume() {
    resumption = resumption == null ? code.label() : resumption;
    return resumption;
  }

  private void copy(boolean reorders, boolean exclusive) {
    Unit unit = plan.unit(clause, code);
    Path path = new Path(unit, code.aside());
    Head head = new Head(path, inputs.of(clause));
    if (path.code.isReachable()) {
      List<Goal> rest = headAndGuard(head, path, reorders, exclusive);
      body(rest, path);
    }
    ListIterator<Statement> statements = path.code.statements().listIterator();
    while (statements.hasNext()) {
      if (statements.next() instanceof Statement.Instruction next
          && next.opcode() == Opcode.ENTER) {
        statements.set(Statement.Instruction.of(Opcode.ENTER, new Operand.Count(unit.slotCount())));
      }
    }
    code.append(path.code);
    code.append(unit.cold);
  }

  private List<Goal> headAndGuard(Head head, Path path, boolean reorders, boolean exclusive) {
    boolean shallow = style == Style.COMMITTING || style == Style.LATE;
    if (style == Style.EARLY) {
      path.emit(inherits ? Opcode.RETRY_ME_ELSE : Opcode.TRY_ME_ELSE, resume());
      path.cutInRegister = true;
    } else if (shallow) {
      path.retreat = new Retreat(code, inputs.kept());
      if (!plan.passes().has(Optimization.NO_UNDO)) {
        path.beforeWrite();
        path.retreat.needMark();
      }
    }
    Goals.aimAt(clause.body(), path);
    List<Goal> goals = head.compile(clause.body(), shallow && reorders ? this : null, exclusive);
    int guard = Guards.length(goals);
    List<Goal> rest = goals.subList(guard, goals.size());
    Goals.compile(goals.subList(0, guard), path, Usage.live(rest, path.cut, Set.of()), false);
    if (shallow) {
      if (style == Style.LATE && !exclusive) {
        makeChoicePoint(path);
      }
      path.retreat.close();
      retreats.add(0, path.retreat);
      path.retreat = null;
    }
    return rest;
  }

  private void makeChoicePoint(Path path) {
    if (inherits) {
      path.beforeWrite();
    }
    Opcode late = inherits ? Opcode.RETRY_LATE : Opcode.TRY_LATE;
    path.emit(path.retreat.hasWritten() ? late : Opcode.TRY_ME_ELSE, resume());
    path.retreat.needMark();
    path.cutInRegister = true;
  }

  private void body(List<Goal> goals, Path path) {
    Set<Var> live = Usage.live(goals, path.cut, Set.of());
    path.keepOnly(live);
    SharedBody shared = plan.bodies().get(clause);
    if (shared == null) {
      plan.bodies().put(clause, SharedBody.startAt(path, goals));
    }
    if (shared == null || !shared.join(path, live)) {
      Goals.compile(goals, path, Set.of(), true);
    }
  }
}
