package pek.assembler.syntax;

import pek.microcode.AluOp;
import pek.microcode.Condition;
import pek.microcode.Destination;
import pek.microcode.Field;
import pek.microcode.Source;
import pek.microcode.Tag;

/** All that one spelling means in one assembly, so that the parser never looks a name up. */
public final class Name {
  /** Means nothing, and is never given a meaning. */
  static final Name NONE = new Name("");

  public final String text;

  /** What kind of name it is if no label may have it, such as "a register"; otherwise null. */
  public String reservedAs;

  public Source source;
  public Destination destination;
  public Tag tag;
  public Condition condition;
  public Field field;

  /** The ALU operation that is written as a function with this name. */
  public AluOp function;

  public Symbol symbol;
  public Macro macro;

  Name(String text) {
    this.text = text;
  }
}
