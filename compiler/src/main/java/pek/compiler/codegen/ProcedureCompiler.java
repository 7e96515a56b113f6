package pek.compiler.codegen;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import pek.assembler.pekcode.Notes;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand.Label;
import pek.assembler.pekcode.Statement;
import pek.compiler.ir.Clause;
import pek.compiler.ir.Code;
import pek.compiler.ir.Goal;
import pek.compiler.ir.Mode;
import pek.compiler.ir.Passes;
import pek.compiler.ir.Procedure;
import pek.compiler.ir.TermText;
import pek.compiler.optimizer.Optimizer;
import pek.microcode.Model;
import pek.terms.Term;
import pek.terms.Var;
import pek.terms.source.Diagnostics;

/** Compiles predicates: the switch, the chain of clauses, and then the index's own code. */
public final class ProcedureCompiler {
  private final Code code;
  private final Model model;
  private final Passes passes;
  private final TermText source;
  private final Diagnostics diagnostics;
  private boolean compacting;

  /** If it {@code keepsSource}, each clause's text goes into the code as a note. */
  public ProcedureCompiler(
      Code code, Model model, Passes passes, boolean keepsSource, Diagnostics diagnostics) {
    this.source = keepsSource ? new TermText() : null;
    this.code = code;
    this.model = model;
    this.passes = passes;
    this.diagnostics = diagnostics;
  }

  /** {@code answers} are a goal's variables; a program's predicates have none. */
  public void compile(Procedure procedure, Collection<Var> answers) {
    boolean compacts = !passes.compaction().isEmpty() && !Optimizer.isTable(procedure);
    if (compacts != compacting) {
      code.add(new Statement.Compact(compacts ? passes.compaction() : List.of()));
      compacting = compacts;
    }
    code.add(new Statement.Predicate(procedure.name()));
    Code optimized = passes.optimizesClauses() ? Optimizer.compile(procedure, passes, code) : null;
    if (optimized == null) {
      compilePlainly(procedure, answers);
    } else {
      for (Clause clause : procedure.clauses()) {
        noteSource(clause);
      }
      code.append(optimized);
    }
    code.add(new Statement.Comment(""));
  }

  private void noteSource(Clause clause) {
    if (source != null) {
      code.add(new Statement.Note(Notes.SOURCE, source.of(clause.source())));
    }
  }

  private void compilePlainly(Procedure procedure, Collection<Var> answers) {
    List<Clause> clauses = procedure.clauses();
    boolean switched = isWorthIndexing(procedure);
    List<Label> choices = new ArrayList<>();
    List<Label> starts = new ArrayList<>();
    List<Term> keys = new ArrayList<>();
    boolean cuts = false;
    for (Clause clause : clauses) {
      choices.add(switched || !choices.isEmpty() ? code.label() : null);
      if (switched) {
        starts.add(code.label());
        keys.add(clause.args().get(0));
      }
      cuts |= Goal.contains(clause.body(), Goal.Cut.class);
    }
    Statement first = clauses.get(0).place();
    if (switched || cuts && clauses.size() == 1) {
      code.add(first);
    }
    // Without a switch, several clauses always start with try_me_else, which loads CB itself.
    if (cuts && (switched || clauses.size() == 1)) {
      code.emit(Opcode.MARK_CUT);
    }
    Code index = code.aside();
    if (switched) {
      code.emit(Opcode.SWITCH_ON_TERM, new Indexer(keys, starts, choices.get(0), index).targets());
    }
    for (int i = 0; i < clauses.size(); i++) {
      ClauseCompiler clause =
          new ClauseCompiler(clauses.get(i), procedure.modes(), switched, answers, code);
      checkFrame(clauses.get(i), clause.frameSize());
      noteSource(clauses.get(i));
      clause.introduce(code);
      choice(choices, i);
      if (switched) {
        code.mark(starts.get(i));
      }
      code.append(clause.code());
    }
    if (!index.statements().isEmpty()) {
      code.add(new Statement.Comment("The index"));
      code.add(first);
      code.append(index);
    }
  }

  private static boolean isWorthIndexing(Procedure procedure) {
    if (procedure.clauses().size() < 2
        || procedure.name().arity() == 0
        || procedure.modes().get(0) == Mode.OUT) {
      return false;
    }
    for (Clause clause : procedure.clauses()) {
      if (!(clause.args().get(0) instanceof Var)) {
        return true;
      }
    }
    return false;
  }

  private void choice(List<Label> choices, int index) {
    if (choices.get(index) != null) {
      code.mark(choices.get(index));
    }
    if (index + 1 < choices.size()) {
      code.emit(index == 0 ? Opcode.TRY_ME_ELSE : Opcode.RETRY_ME_ELSE, choices.get(index + 1));
    } else if (index > 0) {
      code.emit(Opcode.TRUST_ME_ELSE_FAIL);
    }
  }

  private void checkFrame(Clause clause, int cells) {
    int most = 1 << model.frameBits();
    if (cells > most) {
      diagnostics.error(
          clause.span(),
          "this clause needs " + cells + " cells, but the global stack has only " + most);
    }
  }
}
