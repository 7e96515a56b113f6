package pek.emulator;

/** An array of the machine that translated code indexes. Most are replaced when they grow. */
enum Bank {
  REGISTERS(Part.REGISTERS, null, true),
  COMMON(Part.COMMON, "words", true),
  GLOBAL(Part.GLOBAL, "words", true),
  PROCESS(Part.PROCESS, "words", true),
  STACK(Part.STACK, "words", true),
  TRAIL(Part.TRAIL, "cells", false),
  RETURNS(Part.SEQUENCER, "returns", false);

  final Part part;

  /** Null if the part is the array. */
  final String field;

  /** Whether it holds {@code long} data words, and not {@code int} addresses. */
  final boolean holdsWords;

  Bank(Part part, String field, boolean holdsWords) {
    this.part = part;
    this.field = field;
    this.holdsWords = holdsWords;
  }
}
