package pek.loader;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pek.assembler.pekcode.PekCode;
import pek.compiler.program.Surroundings;
import pek.loader.common.Options;
import pek.loader.host.Environment;
import pek.terms.DoubleQuotes;
import pek.terms.Indicator;
import pek.terms.Operators;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceFile;

/** One run of the compiler, and its surroundings. */
final class Workspace implements Surroundings {
  private final Options options;
  private final Environment running;
  private final List<Path> filesRead = new ArrayList<>();
  private Conditions conditions;

  /** {@code running} is the machine that the code is for, or null for a whole program. */
  Workspace(Options options, Environment running) {
    this.options = options;
    this.running = running;
  }

  /** Compiles Prolog files as one program. */
  PekCode compile(List<SourceFile> files, Diagnostics diagnostics) {
    try {
      String name = PekCode.stageName(files.get(0).name(), "pek");
      return options.compiler().compile(files, name, this, diagnostics);
    } finally {
      if (conditions != null) {
        conditions.close();
      }
    }
  }

  /** The files that directives have named, and that conditions have read. */
  List<Path> filesRead() {
    return filesRead;
  }

  @Override
  public Operators operators() {
    return running == null ? Operators.standard() : running.operators().copy();
  }

  @Override
  public DoubleQuotes doubleQuotes() {
    if (running != null) {
      return running.flags().doubleQuotes();
    }
    return options.swi() ? DoubleQuotes.STRING : DoubleQuotes.CODES;
  }

  @Override
  public boolean isOpen(Indicator predicate) {
    return running != null && running.loads().isOpen(predicate);
  }

  @Override
  public boolean isLoaded(Path file) {
    return running != null && running.loads().isLoaded(file);
  }

  @Override
  public SourceFile read(Path file) {
    reading(file);
    return SourceFile.read(file, options.encoding());
  }

  private void reading(Path file) {
    filesRead.add(file);
    if (running != null) {
      running.reading(file);
    }
  }

  @Override
  public boolean holds(Term condition, List<Term> clauses, Operators operators, DoubleQuotes flag) {
    return conditions().holds(condition, clauses, operators, flag);
  }

  @Override
  public Term expand(Term term, List<Term> clauses, Operators operators, DoubleQuotes flag) {
    Term goal = Struct.of("term_expansion", term, new Var("_"));
    return holds(goal, clauses, operators, flag) ? ((Struct) conditions.proved()).arg(1) : null;
  }

  private Conditions conditions() {
    if (conditions == null) {
      List<Indicator> foreign = running == null ? new ArrayList<>() : running.predicates().names();
      conditions = new Conditions(options, foreign, this::reading);
    }
    return conditions;
  }
}
