package pek.compiler;

import java.util.List;
import pek.assembler.pekcode.Notes;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.PekCode;
import pek.assembler.pekcode.Statement;
import pek.compiler.codegen.ProcedureCompiler;
import pek.compiler.ir.Clause;
import pek.compiler.ir.Code;
import pek.compiler.ir.Passes;
import pek.compiler.ir.Procedure;
import pek.compiler.program.ClauseReader;
import pek.compiler.program.Goals;
import pek.compiler.program.Program;
import pek.compiler.program.ProgramReader;
import pek.compiler.program.Surroundings;
import pek.microcode.Model;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.ReadTerm;
import pek.terms.Struct;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceFile;

/**
 * The Prolog compiler. Its methods throw {@link pek.terms.source.SourceException} with every error.
 *
 * @param model decides only which integers and frames are too big; the code is the same for both
 * @param interpret whether to leave every clause to the interpreter, as a note for the host
 */
public record Compiler(Model model, boolean interpret, Passes passes) {
  /** Compiles files as one program. {@code name} is what traces call the resulting PEK code. */
  public PekCode compile(
      List<SourceFile> files, String name, Surroundings surroundings, Diagnostics diagnostics) {
    Program program = new ProgramReader(model, interpret, surroundings, diagnostics).read(files);
    Code code = new Code();
    for (Statement.Note note : program.notes()) {
      code.add(note);
    }
    if (!passes.names().isEmpty()) {
      code.add(new Statement.Note(Notes.PASSES, String.join(",", passes.names())));
    }
    ProcedureCompiler compiler = new ProcedureCompiler(code, model, passes, true, diagnostics);
    for (Procedure procedure : program.procedures()) {
      compiler.compile(procedure, List.of());
    }
    diagnostics.throwIfErrors();
    code.add(new Statement.Comment("Failure"));
    code.add(Statement.Clause.NONE);
    code.mark(Operand.Label.FAIL);
    code.emit(Opcode.BACKTRACK);
    return new PekCode(name, code.statements());
  }

  /**
   * Compiles a goal as a predicate without arguments. The goal's variables, in the order of {@link
   * ReadTerm#variables}, are the first cells of its frame.
   */
  public PekCode compileGoal(ReadTerm goal, String predicate) {
    Diagnostics diagnostics = new Diagnostics();
    Clause clause =
        new ClauseReader(goal, model, false, diagnostics)
            .clause(Struct.of(":-", new Atom(predicate), new Goals().body(goal.term())));
    diagnostics.throwIfErrors();
    Procedure procedure = new Procedure(new Indicator(predicate, 0));
    procedure.clauses().add(clause);
    Code code = new Code();
    new ProcedureCompiler(code, model, Passes.NONE, false, diagnostics)
        .compile(procedure, goal.variables().values());
    diagnostics.throwIfErrors();
    return new PekCode("<goal.pek>", code.statements());
  }
}
