package pek.compiler.optimizer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Operand.Register;
import pek.compiler.ir.Builtin;
import pek.compiler.ir.Expressions;
import pek.compiler.ir.Goal;
import pek.terms.Term;
import pek.terms.Var;

/** Compiles a conjunction along one path. */
final class Goals {
  private Goals() {}

  /**
   * Compiles goals in turn.
   *
   * @param after the variables that are needed after them
   * @param last whether the code ends by leaving the clause
   */
  static void compile(List<Goal> goals, Path path, Set<Var> after, boolean last) {
    Map<Var, Register> outer = path.wanted;
    for (int i = 0; i < goals.size() && path.code.isReachable(); i++) {
      List<Goal> rest = goals.subList(i + 1, goals.size());
      Set<Var> live = Usage.live(rest, path.cut, after);
      path.keepOnly(Usage.live(goals.subList(i, i + 1), path.cut, live));
      path.wanted = outer;
      aimAt(rest, path);
      goal(goals.get(i), path, live, last && rest.isEmpty());
    }
    path.wanted = outer;
    if (last && path.code.isReachable()) {
      if (path.hasEnvironment) {
        path.emit(Opcode.DEALLOCATE);
      }
      path.emit(Opcode.PROCEED, new Operand.Count(path.cells));
    }
  }

  /** Tells the path which registers the first call among these goals will want, if there is one. */
  static boolean aimAt(List<Goal> goals, Path path) {
    for (Goal goal : goals) {
      if (goal instanceof Goal.Call call) {
        path.wanted = new HashMap<>();
        path.firstSpare = call.args().size();
        for (int i = 0; i < call.args().size(); i++) {
          if (call.args().get(i) instanceof Var variable) {
            path.wanted.putIfAbsent(variable, Register.argument(i));
          }
        }
        return true;
      }
      for (List<Goal> part : goal.parts()) {
        if (aimAt(part, path)) {
          return true;
        }
      }
    }
    return false;
  }

  private static void goal(Goal goal, Path path, Set<Var> after, boolean last) {
    if (goal instanceof Goal.Call call) {
      call(call, path, after, last);
    } else if (goal instanceof Goal.Inline inline) {
      inline(inline, path, after);
    } else if (goal instanceof Goal.Cut) {
      cut(path);
    } else if (goal instanceof Goal.Fail) {
      path.emit(Opcode.BACKTRACK);
    } else {
      new Branches(goal, path, after, last).compile();
    }
  }

  private static void inline(Goal.Inline goal, Path path, Set<Var> after) {
    List<Term> args = goal.args();
    if (goal.builtin() == Builtin.UNIFY) {
      new Matcher(path).unify(args.get(0), args.get(1), after);
    } else if (goal.builtin() == Builtin.IS) {
      new Arithmetic(path).assign(args.get(0), args.get(1), after);
    } else if (goal.builtin().kind() == Builtin.Kind.COMPARISON) {
      new Arithmetic(path).compare(goal);
    } else {
      Operand[] operands = new Operand[args.size() + 1];
      for (int i = 0; i < args.size(); i++) {
        operands[i] = path.frameless(args.get(i), Expressions.temporary(i));
      }
      operands[args.size()] = path.failure();
      path.emit(goal.builtin().opcode(), operands);
    }
    path.keepOnly(after);
    path.settle();
  }

  private static void cut(Path path) {
    if (!path.isNew(path.cut)) {
      path.emit(Opcode.CUT_TO, path.value(path.cut));
    } else if (path.cutInRegister) {
      path.emit(Opcode.NECK_CUT);
      path.cutInRegister = false;
    }
  }

  private static void call(Goal.Call call, Path path, Set<Var> after, boolean last) {
    if (call.args().size() > Register.DIRECT_ARGUMENTS) {
      throw new TooLarge();
    }
    if (!last) {
      path.holdCut(after);
      path.enter();
    }
    Transfer transfer = new Transfer(path);
    for (int i = 0; i < call.args().size(); i++) {
      transfer.add(call.args().get(i), Register.argument(i));
    }
    // A variable in a cell is best saved from the register that the call gets it in.
    List<Var> later = new ArrayList<>();
    for (Var variable : path.variables()) {
      if (after.contains(variable)
          && path.places.get(variable).isOnlyInCell()
          && call.args().contains(variable)) {
        later.add(variable);
        if (!path.needsFetch(variable)) {
          path.references.add(variable);
        }
      } else if (after.contains(variable)) {
        path.save(variable);
      }
    }
    transfer.emit();
    for (Var variable : later) {
      path.places.put(variable, Place.in(Register.argument(call.args().indexOf(variable))));
      path.save(variable);
    }
    path.closeFrame(after);
    Opcode opcode = path.hasEnvironment ? Opcode.LAST_CALL : Opcode.EXECUTE;
    path.emit(last ? opcode : Opcode.CALL_ONLY, new Operand.Name(call.predicate()));
  }
}
