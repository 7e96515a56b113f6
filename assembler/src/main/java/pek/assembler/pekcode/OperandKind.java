package pek.assembler.pekcode;

/** What may stand in one place of a PEK instruction. */
enum OperandKind {
  CONSTANT("an atom or a number"),
  VARIABLE("a variable of the frame, such as G0"),
  REGISTER("a register: ARG1 to ARG15, ARGS, WK3 or WK8 to WK12"),
  SLOT("a slot of the environment: Y0 to Y29"),
  SKELETON("a list or a structure"),
  FUNCTOR("a functor, such as f/2"),
  LABEL("a label"),
  PREDICATE("a predicate, such as app/3, or a label"),
  COUNT("a count"),
  /** Any term, in the frame that the head is filling. */
  HEAD_VALUE("a register, a slot, a variable or a term"),
  /** Any term, in the frame that {@code neck} has claimed. */
  VALUE("a register, a slot, a variable or a term"),
  NUMBER("a register or an integer"),
  CONSTANT_TABLE("a list of Constant-Label pairs, with different keys of one type"),
  FUNCTOR_TABLE("a list of Name/Arity-Label pairs, with different keys");

  private final String description;

  OperandKind(String description) {
    this.description = description;
  }

  String description() {
    return description;
  }
}
