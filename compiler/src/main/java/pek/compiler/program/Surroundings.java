package pek.compiler.program;

import java.nio.file.Path;
import java.util.List;
import pek.terms.DoubleQuotes;
import pek.terms.Indicator;
import pek.terms.Operators;
import pek.terms.Term;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;

/** What reading a program needs from outside: files, and what the machine holds already. */
public interface Surroundings {
  /** A condition or an expansion was cut short, so nobody knows what the program's text means. */
  final class OutOfSteps extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The message goes on from the name of what was running. */
    public OutOfSteps(String message) {
      super(message, null, false, false);
    }
  }

  /** The operators at the start, in a table that the reader may change. */
  Operators operators();

  /** The flag at the start of each file. */
  DoubleQuotes doubleQuotes();

  /** Whether a dynamic or multifile predicate of this name exists, to which clauses are added. */
  boolean isOpen(Indicator predicate);

  /** Whether {@code ensure_loaded/1} has nothing to do for a file. */
  boolean isLoaded(Path file);

  /**
   * Reads a file that a directive names.
   *
   * @throws SourceException if it cannot be read
   */
  SourceFile read(Path file);

  /**
   * Runs the condition of an {@code if} directive.
   *
   * @param clauses those read so far; a later call has the same ones first
   * @throws SourceException if it neither succeeds nor fails
   */
  boolean holds(Term condition, List<Term> clauses, Operators operators, DoubleQuotes flag);

  /**
   * What term_expansion/2 among these clauses makes of a term, or null if it fails. It runs where
   * conditions do.
   */
  Term expand(Term term, List<Term> clauses, Operators operators, DoubleQuotes flag);
}
