package pek.compiler;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pek.assembler.pekcode.PekCode;
import pek.compiler.codegen.ProcedureCompiler;
import pek.compiler.ir.Clause;
import pek.compiler.ir.Code;
import pek.compiler.ir.Goal;
import pek.compiler.ir.Passes;
import pek.compiler.ir.Procedure;
import pek.compiler.program.ClauseReader;
import pek.compiler.program.LibraryNames;
import pek.microcode.Model;
import pek.terms.Indicator;
import pek.terms.ReadTerm;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceFile;

/** Prolog that is compiled into a program only as far as the program reaches it. */
public final class Library {
  private final Model model;
  private final Passes passes;
  private final LibraryText text;
  private final Set<Indicator> compiled = new HashSet<>();

  /** The files hold clauses only, laid out as {@link LibraryText} says. */
  public Library(List<SourceFile> files, Model model, Passes passes) {
    this.passes = passes;
    this.model = model;
    text = new LibraryText(files);
  }

  /** Whether the library has a predicate, under either of its names. */
  public boolean defines(Indicator name) {
    return text.clauses(LibraryNames.publicName(name)) != null;
  }

  /** Every predicate, under its own name. */
  public Set<Indicator> names() {
    Set<Indicator> names = new HashSet<>();
    for (Indicator name : text.predicates()) {
      names.add(LibraryNames.ownName(name));
    }
    return names;
  }

  /** Compiles these predicates and all that they call, but none that was {@link #loaded} before. */
  public PekCode compile(List<Indicator> wanted) {
    Diagnostics diagnostics = new Diagnostics();
    Code code = new Code();
    ProcedureCompiler compiler = new ProcedureCompiler(code, model, passes, false, diagnostics);
    Deque<Indicator> waiting = new ArrayDeque<>(wanted);
    Set<Indicator> done = new HashSet<>(compiled);
    while (!waiting.isEmpty()) {
      Indicator name = LibraryNames.ownName(waiting.remove());
      if (defines(name) && done.add(name)) {
        Procedure procedure = new Procedure(name);
        for (ReadTerm read : text.clauses(LibraryNames.publicName(name))) {
          Clause clause = new ClauseReader(read, model, true, diagnostics).clause(read.term());
          diagnostics.throwIfErrors();
          procedure.clauses().add(clause);
          addCalls(clause.body(), waiting);
        }
        compiler.compile(procedure, List.of());
      }
    }
    return new PekCode(
        "<library.pek>", done.size() == compiled.size() ? List.of() : code.statements());
  }

  /** Says that the code for these predicates is in the machine. */
  public void loaded(List<Indicator> names) {
    compiled.addAll(names);
  }

  private static void addCalls(List<Goal> goals, Deque<Indicator> calls) {
    for (Goal goal : goals) {
      if (goal instanceof Goal.Call call) {
        calls.add(call.predicate());
      }
      for (List<Goal> part : goal.parts()) {
        addCalls(part, calls);
      }
    }
  }
}
