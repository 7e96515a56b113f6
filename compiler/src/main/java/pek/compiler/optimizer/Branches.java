package pek.compiler.optimizer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Operand.Label;
import pek.assembler.pekcode.Operand.Register;
import pek.compiler.ir.Builtin;
import pek.compiler.ir.Code;
import pek.compiler.ir.Goal;
import pek.compiler.ir.Optimization;
import pek.terms.Terms;
import pek.terms.Var;

/**
 * Compiles one disjunction or if-then-else. Unless it ends the clause its branches meet again, and
 * each first puts the variables that live on where all agree: in slots if any branch has a call,
 * and otherwise in registers.
 */
final class Branches {
  private final Goal construct;
  private final Path path;
  private final Code code;
  private final Set<Var> after;
  private final boolean last;
  private final boolean calls;

  /** The variables that first occur in the construct and live on, with their places at the join. */
  private final Map<Var, Place> results = new LinkedHashMap<>();

  private Label join;
  private int cellsAtJoin;

  Branches(Goal construct, Path path, Set<Var> after, boolean last) {
    this.construct = construct;
    this.path = path;
    this.code = path.code;
    this.after = after;
    this.last = last;
    calls = Goal.contains(List.of(construct), Goal.Call.class);
  }

  void compile() {
    path.holdCut(Usage.live(List.of(construct), path.cut, after));
    path.settle();
    if (!last) {
      planJoin();
    }
    if (construct instanceof Goal.If choice) {
      ifThenElse(choice);
    } else {
      disjunction(construct.parts());
    }
    if (join != null) {
      code.mark(join);
    }
    path.keepOnly(after);
    path.places.putAll(results);
    path.cells = cellsAtJoin;
    for (Var variable : calls && !last ? path.variables() : List.<Var>of()) {
      path.places.put(variable, Place.in(path.places.get(variable).slot()));
    }
  }

  private void planJoin() {
    if (calls) {
      path.enter();
      for (Var variable : path.variables()) {
        if (after.contains(variable)) {
          path.save(variable);
        }
      }
    }
    List<Var> fresh = new ArrayList<>();
    addNewVariables(List.of(construct), fresh);
    Path planned = path.fork(code);
    planned.keepOnly(after);
    Map<Var, Register> wanted = new HashMap<>();
    for (Var variable : fresh) {
      Register register = calls ? null : planned.registerFor(variable);
      if (register == Register.SPARE) {
        path.newCell(variable, false);
      } else {
        results.put(variable, calls ? Place.in(path.unit.slot(variable)) : Place.in(register));
        planned.places.put(variable, results.get(variable));
        wanted.put(variable, register);
      }
    }
    path.wanted = wanted;
  }

  private void addNewVariables(List<Goal> goals, List<Var> fresh) {
    for (Goal goal : goals) {
      for (Var variable : Terms.variables(Terms.list(goal.args()))) {
        if (after.contains(variable) && path.isNew(variable) && !fresh.contains(variable)) {
          fresh.add(variable);
        }
      }
      for (List<Goal> part : goal.parts()) {
        addNewVariables(part, fresh);
      }
    }
  }

  private void branch(List<Goal> goals, Path branch, boolean othersFollow) {
    Goals.compile(goals, branch, after, last);
    if (!code.isReachable()) {
      return;
    }
    if (calls) {
      for (Map.Entry<Var, Place> result : results.entrySet()) {
        saveAs(result.getKey(), result.getValue().slot(), branch);
      }
      branch.closeFrame(Set.of());
    } else {
      Transfer transfer = new Transfer(branch);
      for (Map.Entry<Var, Place> result : results.entrySet()) {
        transfer.add(result.getKey(), result.getValue().register());
      }
      transfer.emit();
    }
    cellsAtJoin = Math.max(cellsAtJoin, branch.cells);
    if (othersFollow) {
      join = join == null ? code.label() : join;
      code.emit(Opcode.JUMP, join);
    }
  }

  /** A variable that was unified with another may be in that one's slot. */
  private static void saveAs(Var variable, Operand.Slot slot, Path branch) {
    Operand.Slot present = branch.isNew(variable) ? null : branch.places.get(variable).slot();
    if (present != null && present.number() != slot.number()) {
      branch.emit(Opcode.MOVE, present, Register.SPARE);
      branch.emit(Opcode.SAVE, Register.SPARE, slot);
    } else {
      branch.save(variable);
    }
  }

  /** A choice point that keeps the registers up to the last that the alternatives need. */
  private void tryKeeping(Label alternative, Set<Var> needed) {
    int registers = Integer.SIZE - Integer.numberOfLeadingZeros(path.registersOf(needed));
    code.emit(Opcode.TRY_KEEPING, alternative, new Operand.Count(registers));
  }

  private void disjunction(List<List<Goal>> branches) {
    Set<Var> needed = after;
    for (List<Goal> later : branches.subList(1, branches.size())) {
      needed = Usage.live(later, path.cut, needed);
    }
    for (int i = 0; i < branches.size() - 1; i++) {
      Label next = code.label();
      if (i == 0) {
        tryKeeping(next, needed);
      } else {
        code.emit(Opcode.RETRY_ME_ELSE, next);
      }
      branch(branches.get(i), path.fork(code), true);
      code.mark(next);
    }
    code.emit(Opcode.TRUST_ME_ELSE_FAIL);
    branch(branches.get(branches.size() - 1), path.fork(code), false);
  }

  private void ifThenElse(Goal.If choice) {
    Set<Var> forThen = Usage.live(choice.then(), path.cut, after);
    Set<Var> forElse = Usage.live(choice.otherwise(), path.cut, after);
    if (isShallow(choice.condition())) {
      Retreat retreat = new Retreat(code, path.registersOf(forElse));
      Path then = path.fork(code);
      then.retreat = retreat;
      Goals.compile(choice.condition(), then, forThen, false);
      retreat.close();
      then.retreat = null;
      branch(choice.then(), then, retreat.isReached());
      if (!retreat.isReached()) {
        return;
      }
      retreat.land(code);
    } else {
      Label otherwise = code.label();
      branch(choice.then(), condition(choice, otherwise, forThen, forElse), true);
      code.mark(otherwise);
      code.emit(Opcode.TRUST_ME_ELSE_FAIL);
    }
    branch(choice.otherwise(), path.fork(code), false);
  }

  private boolean isShallow(List<Goal> condition) {
    for (Goal goal : condition) {
      if (!(goal instanceof Goal.Inline inline)
          || inline.builtin().kind() == Builtin.Kind.BINDING
              && !path.unit.has(Optimization.SHALLOW)) {
        return false;
      }
    }
    return true;
  }

  /** Runs a condition under a choice point, and commits to its success. */
  private Path condition(Goal.If choice, Label otherwise, Set<Var> forThen, Set<Var> forElse) {
    Var commit = new Var("Commit");
    Set<Var> needed = new HashSet<>(forThen);
    needed.add(commit);
    // If this takes a cell, backtracking will not free it for the other branch.
    if (!choice.soft()) {
      path.hold(commit, Opcode.MOVE_CHOICE);
    }
    Path then = path.fork(code);
    tryKeeping(otherwise, forElse);
    then.cut = choice.soft() ? commit : new Var("Cut");
    if (choice.soft() || Goal.contains(choice.condition(), Goal.Cut.class)) {
      then.hold(then.cut, Opcode.MOVE_CHOICE);
    }
    Goals.compile(choice.condition(), then, needed, false);
    then.cut = path.cut;
    if (code.isReachable()) {
      code.emit(choice.soft() ? Opcode.SOFT_CUT_TO : Opcode.CUT_TO, then.value(commit));
    }
    return then;
  }
}
