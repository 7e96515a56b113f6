package pek.assembler.syntax;

import pek.assembler.syntax.Token.Kind;
import pek.microcode.Tag;
import pek.terms.source.Span;

/** An expression whose names have been looked up, but may have no values yet. */
public sealed interface Expression {
  /** Where it starts. */
  Span span();

  /**
   * A result. Arithmetic has 64 bits; only what is stored must fit 32.
   *
   * @param address whether the number is a word's place in the control store, and moves with it
   */
  record Value(Tag tag, long number, boolean address, Span span) implements Expression {
    public Value(Tag tag, long number, Span span) {
      this(tag, number, false, span);
    }
  }

  record Reference(Symbol symbol, Span span) implements Expression {}

  record Unary(Kind operator, Expression operand, Span span) implements Expression {}

  record Binary(Kind operator, Expression left, Expression right, Span span)
      implements Expression {}

  /** The operand's value with this tag, or with its own tag's end-of-structure form if null. */
  record Tagged(Tag tag, Expression operand, Span span) implements Expression {}
}
