package pek.assembler.pekcode;

/**
 * The keys of the notes that tell the host how to load a program. Terms use the standard operators.
 */
public final class Notes {
  /** A goal {@code op(P, T, Names)}, obeyed at this point among the clauses. */
  public static final String OPERATOR = "op";

  /** The value that the flag of this name gets at this point. */
  public static final String DOUBLE_QUOTES = "double_quotes";

  /** The name of the Prolog file that the clauses which follow were loaded from. */
  public static final String FILE = "file";

  /** The list of {@code Name/Arity} for which that file has clauses, in case it is loaded again. */
  public static final String DEFINES = "defines";

  /** The {@code Name/Arity} of a dynamic predicate. */
  public static final String DYNAMIC = "dynamic";

  /** The {@code Name/Arity} of a static predicate that the interpreter runs. */
  public static final String INTERPRETED = "interpreted";

  /** The same, where other files may add clauses. */
  public static final String MULTIFILE = "multifile";

  /** A clause of any of those. */
  public static final String CLAUSE = "clause";

  /** A goal to run at this point among the clauses. */
  public static final String DIRECTIVE = "directive";

  /** A goal to run after all clauses and directives. */
  public static final String INITIALIZATION = "initialization";

  /** The same, but only when the user gives no goal. */
  public static final String MAIN = "main";

  /** The file and line of the goals that follow. */
  public static final String PLACE = "place";

  /** The {@code Name/Arity} of the compiled predicate whose {@link #SOURCE} notes follow. */
  public static final String SOURCES = "sources";

  /** A compiled clause, for clause/2 and listing/1. */
  public static final String SOURCE = "source";

  /** The names of the optimisations that the library is to get too, with commas between. */
  public static final String PASSES = "passes";

  private Notes() {}
}
