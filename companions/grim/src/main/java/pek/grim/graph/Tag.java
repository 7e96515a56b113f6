package pek.grim.graph;

/** The kinds of node: those of the paper's Figure 2.2(b), and the link node of Figure 6.2. */
public enum Tag {
  /** A local variable. It has no arc, and vanishes when it is bound. */
  VARIABLE,
  /** A variable of the first goal. Its one arc leads to itself, and later to its value. */
  GLOBAL,
  /** The root of a literal. No arc leads to it, so it is never shared. */
  PREDICATE,
  FUNCTION,
  /** Carries the second and later arguments of a node that has more than two. */
  LINK,
  ATOM,
  INTEGER,
  FLOAT;

  public boolean isVariable() {
    return this == VARIABLE || this == GLOBAL;
  }

  public boolean isNumber() {
    return this == INTEGER || this == FLOAT;
  }
}
