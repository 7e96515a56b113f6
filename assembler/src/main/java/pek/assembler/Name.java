package pek.assembler;

import pek.microcode.AluOp;
import pek.microcode.Condition;
import pek.microcode.Destination;
import pek.microcode.Field;
import pek.microcode.Source;
import pek.microcode.Tag;

/** All that one spelling means in one assembly, so that the parser never looks a name up. */
final class Name {
  /** Means nothing, and is never given a meaning. */
  static final Name NONE = new Name("");

  final String text;

  /** What kind of name it is if no label may have it, such as "a register"; otherwise null. */
  String reservedAs;

  Source source;
  Destination destination;
  Tag tag;
  Condition condition;
  Field field;

  /** The ALU operation that is written as a function with this name. */
  AluOp function;

  Symbol symbol;
  Macro macro;

  Name(String text) {
    this.text = text;
  }
}
