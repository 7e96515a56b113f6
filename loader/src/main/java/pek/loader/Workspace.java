package pek.loader;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pek.compiler.program.Surroundings;
import pek.loader.common.Options;
import pek.loader.host.Environment;
import pek.terms.DoubleQuotes;
import pek.terms.Indicator;
import pek.terms.Operators;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;
import pek.terms.source.SourceFile;

/** The surroundings of one run of the compiler. */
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

  /** The files that directives have named. */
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
    filesRead.add(file);
    return running != null ? running.loads().read(file) : SourceFile.read(file, options.encoding());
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
      conditions =
          new Conditions(
              options, running == null ? new ArrayList<>() : running.predicates().names());
    }
    return conditions;
  }
}
