package pek.assembler.syntax;

import pek.terms.source.Span;

/** A label or constant. It exists from its first mention, which may come before its definition. */
public final class Symbol {
  public final String name;

  /** The owner of a local name; null for a global one. */
  public final Frame scope;

  public boolean defined;

  /** Null while it is undefined, and for a label of the image that is being extended. */
  public Span definition;

  /** Whether a later label may still take the name. */
  public boolean weak;

  /** Where a label lies; null until the word that it labels has come. */
  public Fragment fragment;

  public int offset;

  /** A constant's expression and line; null for a label. */
  public Expression expression;

  public Site site;

  /** Null until it is known. */
  public Expression.Value value;

  public boolean beingEvaluated;

  /** Whether its definition has an error, which has been reported. */
  public boolean broken;

  public Symbol(String name, Frame scope) {
    this.name = name;
    this.scope = scope;
  }

  public String shown() {
    return "`" + name + "`";
  }
}
