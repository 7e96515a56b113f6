package pek.assembler.pekcode;

/**
 * The keys of the notes that tell the host how to load a program. Terms use the standard operators.
 */
public final class Notes {
  /** A goal {@code op(P, T, Names)}, obeyed before anything else. */
  public static final String OPERATOR = "op";

  /** The {@code Name/Arity} of a dynamic predicate. */
  public static final String DYNAMIC = "dynamic";

  /** The {@code Name/Arity} of a static predicate that the interpreter runs. */
  public static final String INTERPRETED = "interpreted";

  /** A clause of either of those. */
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

  private Notes() {}
}
