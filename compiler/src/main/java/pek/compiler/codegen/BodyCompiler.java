package pek.compiler.codegen;

import java.util.List;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Operand.Label;
import pek.compiler.ir.Builtin;
import pek.compiler.ir.Code;
import pek.compiler.ir.Goal;

/**
 * Compiles a clause's body. Control constructs are compiled in place: every variable that they use
 * is in its cell, so their choice points save no registers.
 */
final class BodyCompiler {
  private final Code code;
  private final Code cold;
  private final Frame frame;

  /** The cell that holds the clause's cut, once some cut has needed it. */
  private Operand.Variable level;

  /** What is known on one path through the body. */
  private static final class Path {
    Locations at;
    boolean hasEnvironment;

    /** Whether the register CB still says where the clause's cut goes. */
    boolean cutInRegister;

    /** Inside a condition, the cell that says where its own cuts go; otherwise null. */
    Operand.Variable localCut;

    Path branch() {
      Path copy = new Path();
      copy.at = at.forBranch();
      copy.hasEnvironment = hasEnvironment;
      copy.cutInRegister = cutInRegister;
      copy.localCut = localCut;
      return copy;
    }
  }

  BodyCompiler(Code code, Code cold, Frame frame) {
    this.code = code;
    this.cold = cold;
    this.frame = frame;
  }

  /** Compiles the body, and returns the cell in which the neck must store the cut, or null. */
  Operand.Variable compile(List<Goal> body, Locations afterHead) {
    Path path = new Path();
    path.at = afterHead;
    path.cutInRegister = true;
    conjunction(body, path, true);
    return level;
  }

  /** If {@code last}, the code ends by leaving the clause. */
  private void conjunction(List<Goal> goals, Path path, boolean last) {
    for (int i = 0; i < goals.size() && code.isReachable(); i++) {
      goal(goals.get(i), path, last && i == goals.size() - 1);
    }
    if (last && code.isReachable()) {
      if (path.hasEnvironment) {
        code.emit(Opcode.DEALLOCATE);
      }
      code.emit(Opcode.PROCEED, new Operand.Count(0));
    }
  }

  private void goal(Goal goal, Path path, boolean last) {
    if (goal instanceof Goal.Call call) {
      call(call, path, last);
    } else if (goal instanceof Goal.Inline inline) {
      new InlineCompiler(code, cold, path.at).compile(inline, Label.FAIL);
    } else if (goal instanceof Goal.Cut) {
      cut(path);
    } else if (goal instanceof Goal.Fail) {
      code.emit(Opcode.BACKTRACK);
    } else {
      // Branches that meet again must agree on whether there is an environment.
      if (!last && !path.hasEnvironment && Goal.contains(List.of(goal), Goal.Call.class)) {
        code.emit(Opcode.ALLOCATE);
        path.hasEnvironment = true;
      }
      Join join = new Join(last);
      if (goal instanceof Goal.If choice) {
        ifThenElse(choice, path, join);
      } else {
        disjunction(goal.parts(), path, join);
      }
      join.finish(path);
    }
  }

  private void call(Goal.Call call, Path path, boolean last) {
    ArgumentLoader.load(call.args(), path.at, code);
    Opcode opcode;
    if (last) {
      opcode = path.hasEnvironment ? Opcode.LAST_CALL : Opcode.EXECUTE;
    } else {
      opcode = path.hasEnvironment ? Opcode.CALL : Opcode.FIRST_CALL;
    }
    code.emit(opcode, new Operand.Name(call.predicate()));
    path.hasEnvironment = true;
    path.cutInRegister = false;
  }

  private void cut(Path path) {
    if (path.localCut != null) {
      code.emit(Opcode.CUT, path.localCut);
    } else if (path.cutInRegister) {
      code.emit(Opcode.NECK_CUT);
    } else {
      level = level == null ? frame.newCell() : level;
      code.emit(Opcode.CUT, level);
    }
  }

  private void disjunction(List<List<Goal>> branches, Path path, Join join) {
    path.cutInRegister = false;
    for (int i = 0; i < branches.size() - 1; i++) {
      Label next = code.label();
      code.emit(i == 0 ? Opcode.TRY_BRANCH : Opcode.RETRY_ME_ELSE, next);
      join.branch(branches.get(i), path.branch(), true);
      code.mark(next);
    }
    code.emit(Opcode.TRUST_ME_ELSE_FAIL);
    join.branch(branches.get(branches.size() - 1), path.branch(), false);
  }

  private void ifThenElse(Goal.If choice, Path path, Join join) {
    Label otherwise = code.label();
    boolean onlyTests = onlyTests(choice.condition());
    path.cutInRegister &= onlyTests;
    Path then = path.branch();
    if (onlyTests) {
      for (Goal test : choice.condition()) {
        new InlineCompiler(code, cold, then.at).compile((Goal.Inline) test, otherwise);
      }
    } else {
      condition(choice, then, otherwise);
    }
    join.branch(choice.then(), then, true);
    code.mark(otherwise);
    if (!onlyTests) {
      code.emit(Opcode.TRUST_ME_ELSE_FAIL);
    }
    join.branch(choice.otherwise(), path.branch(), false);
  }

  private static boolean onlyTests(List<Goal> goals) {
    for (Goal goal : goals) {
      if (!(goal instanceof Goal.Inline inline)
          || inline.builtin().kind() == Builtin.Kind.BINDING) {
        return false;
      }
    }
    return true;
  }

  /** Runs a condition under a choice point, and commits to its success. */
  private void condition(Goal.If choice, Path path, Label otherwise) {
    Operand.Variable outerCut = path.localCut;
    Operand.Variable commit = choice.soft() ? null : rememberChoice();
    code.emit(Opcode.TRY_BRANCH, otherwise);
    if (choice.soft() || Goal.contains(choice.condition(), Goal.Cut.class)) {
      path.localCut = rememberChoice();
    }
    conjunction(choice.condition(), path, false);
    if (code.isReachable()) {
      code.emit(
          choice.soft() ? Opcode.SOFT_CUT : Opcode.CUT, choice.soft() ? path.localCut : commit);
    }
    path.localCut = outerCut;
  }

  private Operand.Variable rememberChoice() {
    Operand.Variable cell = frame.newCell();
    code.emit(Opcode.GET_CHOICE, cell);
    return cell;
  }

  /** Where the branches of one construct meet again. */
  private final class Join {
    private final boolean last;
    private Label label;
    private Path merged;

    Join(boolean last) {
      this.last = last;
    }

    void branch(List<Goal> goals, Path path, boolean othersFollow) {
      conjunction(goals, path, last);
      if (!code.isReachable()) {
        return;
      }
      if (merged == null) {
        merged = path;
      } else {
        merged.at.merge(path.at);
        merged.cutInRegister &= path.cutInRegister;
      }
      if (othersFollow) {
        label = label == null ? code.label() : label;
        code.emit(Opcode.JUMP, label);
      }
    }

    void finish(Path after) {
      if (label != null) {
        code.mark(label);
      }
      if (merged != null) {
        after.at = merged.at;
        after.cutInRegister = merged.cutInRegister;
      }
    }
  }
}
