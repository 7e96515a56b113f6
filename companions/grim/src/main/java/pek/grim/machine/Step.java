package pek.grim.machine;

import java.util.Locale;

/** The kinds of step that a unit takes. */
public enum Step {
  /** An MU copies a process for each clause of its predicate. */
  MATCH,
  /** A UP tries one clause. */
  UNIFY,
  /** A GDP reduces a built-in predicate. */
  BUILTIN,
  /** A GDP divides a goal. */
  DIVIDE,
  /** A GDP merges a result with a waiting graph. */
  MERGE;

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
