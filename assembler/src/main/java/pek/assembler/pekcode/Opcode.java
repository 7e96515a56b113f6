package pek.assembler.pekcode;

import static pek.assembler.pekcode.OperandKind.CONSTANT;
import static pek.assembler.pekcode.OperandKind.CONSTANT_TABLE;
import static pek.assembler.pekcode.OperandKind.COUNT;
import static pek.assembler.pekcode.OperandKind.FUNCTOR;
import static pek.assembler.pekcode.OperandKind.FUNCTOR_TABLE;
import static pek.assembler.pekcode.OperandKind.HEAD_VALUE;
import static pek.assembler.pekcode.OperandKind.LABEL;
import static pek.assembler.pekcode.OperandKind.NUMBER;
import static pek.assembler.pekcode.OperandKind.PREDICATE;
import static pek.assembler.pekcode.OperandKind.REGISTER;
import static pek.assembler.pekcode.OperandKind.SKELETON;
import static pek.assembler.pekcode.OperandKind.VALUE;
import static pek.assembler.pekcode.OperandKind.VARIABLE;

import java.util.List;
import java.util.Locale;

/** The PEK instructions. The library's macro {@code pek_NAME} is the definition of each. */
public enum Opcode {
  // Indexing, choice points and cut
  SWITCH_ON_TERM(LABEL, LABEL, LABEL, LABEL, LABEL),
  SWITCH_ON_CONSTANT(CONSTANT_TABLE, LABEL),
  SWITCH_ON_STRUCTURE(FUNCTOR_TABLE, LABEL),
  TRY_ME_ELSE(LABEL),
  RETRY_ME_ELSE(LABEL),
  TRUST_ME_ELSE_FAIL,
  TRY(LABEL),
  RETRY(LABEL),
  TRUST(LABEL),
  TRY_BRANCH(LABEL),
  BACKTRACK,
  MARK_CUT,
  NECK_CUT,
  GET_LEVEL(VARIABLE),
  GET_CHOICE(VARIABLE),
  CUT(VARIABLE),
  SOFT_CUT(VARIABLE),

  // The head's arguments
  U_ATOM0(CONSTANT, REGISTER),
  UIN_ATOM0(CONSTANT, REGISTER),
  UIN_ATOM0_1(CONSTANT),
  UOUT_ATOM0(CONSTANT, REGISTER),
  U_GVAR0(VARIABLE, REGISTER),
  U_GREF0(REGISTER, HEAD_VALUE),
  UOUT_GREF0(REGISTER, HEAD_VALUE),
  U_TERM0(SKELETON, REGISTER),
  U_SKEL0(SKELETON, REGISTER, LABEL),
  UIN_SKEL0(FUNCTOR, REGISTER),
  UIN_SKEL0_1,
  UOUT_SKEL0(SKELETON, REGISTER),
  UIN_ARGS,
  U_VAR(VARIABLE, REGISTER),

  // The parts of an argument
  UIN_GVAR1(VARIABLE, REGISTER),
  UIN_GVAR1_L(VARIABLE, REGISTER),
  U_GVAR1(VARIABLE, REGISTER),
  U_GVAR1_L(VARIABLE, REGISTER),
  U_VOID1,
  U_ATOM1(CONSTANT),
  U_ATOM1_L(CONSTANT),
  U_GREF1(HEAD_VALUE),
  U_GREF1_L(HEAD_VALUE),
  U_SKEL1(SKELETON),
  U_SKEL1_L(SKELETON),

  // Frames, arguments and calls
  NECK(COUNT),
  PROCEED(COUNT),
  PUT_VAR(VARIABLE, REGISTER),
  PUT_VAL(VARIABLE, REGISTER),
  PUT_ATOM(CONSTANT, REGISTER),
  PUT_SKEL(SKELETON, REGISTER),
  PUT_REG(REGISTER, REGISTER),
  SET_GVAR(VARIABLE, VALUE),
  UNIFY(VALUE, VALUE),
  ALLOCATE,
  DEALLOCATE,
  FIRST_CALL(PREDICATE),
  CALL(PREDICATE),
  LAST_CALL(PREDICATE),
  EXECUTE(PREDICATE),
  JUMP(LABEL),

  // Tests
  TEST_VAR(VALUE, LABEL),
  TEST_NONVAR(VALUE, LABEL),
  TEST_ATOM(VALUE, LABEL),
  TEST_INTEGER(VALUE, LABEL),
  TEST_FLOAT(VALUE, LABEL),
  TEST_NUMBER(VALUE, LABEL),
  TEST_ATOMIC(VALUE, LABEL),
  TEST_COMPOUND(VALUE, LABEL),
  TEST_CALLABLE(VALUE, LABEL),
  TEST_IDENTICAL(VALUE, VALUE, LABEL),
  TEST_NOT_IDENTICAL(VALUE, VALUE, LABEL),

  // Arithmetic
  GET_INT(REGISTER, REGISTER, LABEL),
  LOAD_INT(VARIABLE, REGISTER, LABEL),
  ADD(NUMBER, NUMBER, REGISTER, LABEL),
  SUBTRACT(NUMBER, NUMBER, REGISTER, LABEL),
  MULTIPLY(NUMBER, NUMBER, REGISTER, LABEL),
  DIVIDE(NUMBER, NUMBER, REGISTER, LABEL),
  MODULO(NUMBER, NUMBER, REGISTER, LABEL),
  REMAINDER(NUMBER, NUMBER, REGISTER, LABEL),
  SHIFT_LEFT(NUMBER, NUMBER, REGISTER, LABEL),
  SHIFT_RIGHT(NUMBER, NUMBER, REGISTER, LABEL),
  BIT_AND(NUMBER, NUMBER, REGISTER),
  BIT_OR(NUMBER, NUMBER, REGISTER),
  BIT_XOR(NUMBER, NUMBER, REGISTER),
  EVAL(VALUE, REGISTER),
  EVAL_COMPARE(VALUE, VALUE, REGISTER),
  TEST_LESS(NUMBER, NUMBER, LABEL),
  TEST_LESS_EQUAL(NUMBER, NUMBER, LABEL),
  TEST_GREATER(NUMBER, NUMBER, LABEL),
  TEST_GREATER_EQUAL(NUMBER, NUMBER, LABEL),
  TEST_EQUAL(NUMBER, NUMBER, LABEL),
  TEST_NOT_EQUAL(NUMBER, NUMBER, LABEL);

  private final String label = name().toLowerCase(Locale.ROOT);
  private final List<OperandKind> operands;

  Opcode(OperandKind... operands) {
    this.operands = List.of(operands);
  }

  /** The name in PEK code. */
  public String label() {
    return label;
  }

  List<OperandKind> operands() {
    return operands;
  }

  /** Whether the next instruction can follow this one. */
  public boolean fallsThrough() {
    return switch (this) {
      case SWITCH_ON_TERM, SWITCH_ON_CONSTANT, SWITCH_ON_STRUCTURE, TRUST, BACKTRACK -> false;
      case PROCEED, LAST_CALL, EXECUTE, JUMP -> false;
      default -> true;
    };
  }
}
