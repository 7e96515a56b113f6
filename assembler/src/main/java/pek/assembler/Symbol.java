package pek.assembler;

import pek.terms.source.Span;

/** A label or constant. It exists from its first mention, which may come before its definition. */
final class Symbol {
  final String name;

  /** The owner of a local name; null for a global one. */
  final Frame scope;

  boolean defined;

  /** Null while it is undefined, and for a label of the image that is being extended. */
  Span definition;

  /** Whether a later label may still take the name. */
  boolean weak;

  /** Where a label lies; null until the word that it labels has come. */
  Layout.Fragment fragment;

  int offset;

  /** A constant's expression and line; null for a label. */
  Expression expression;

  Site site;

  /** Null until it is known. */
  Expression.Value value;

  boolean beingEvaluated;

  /** Whether its definition has an error, which has been reported. */
  boolean broken;

  Symbol(String name, Frame scope) {
    this.name = name;
    this.scope = scope;
  }

  String shown() {
    return "`" + name + "`";
  }
}
