package pek.emulator;

import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LCONST_1;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.LUSHR;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SIPUSH;

import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Writes the bytecode of one translation's {@code run} method in terms of {@link Value}s. */
final class Code {
  /** The local that holds the steps still allowed. */
  private static final int BUDGET = 1;

  /** The first local that is free for values. */
  static final int FIRST_SLOT = 2;

  private final MethodVisitor out;
  private final Label epilogue = new Label();
  private boolean reachable = true;

  /** A place to jump to. Code that nothing jumps to need not be written. */
  static final class Place {
    private final Label label = new Label();
    private boolean used;
  }

  Code(MethodVisitor out) {
    this.out = out;
  }

  /** Whether control can come to the next instruction; not after a test that always jumps. */
  boolean isReachable() {
    return reachable;
  }

  /** Continues at a place, after code that does not fall into it. False if nothing jumps there. */
  boolean resumeAt(Place place) {
    if (place.used) {
      out.visitLabel(place.label);
    }
    reachable = place.used;
    return reachable;
  }

  void jump(Place place) {
    jump(GOTO, place);
    reachable = false;
  }

  private void jump(int opcode, Place place) {
    place.used = true;
    out.visitJumpInsn(opcode, place.label);
  }

  /** Goes on if the two are equal, or if they differ, as asked; otherwise jumps. */
  void requireEqual(Value a, Value b, boolean equal, Place otherwise) {
    Value difference = a.xor(b);
    if (!difference.isConstant() && difference.ones == 0) {
      compare(a, b, equal ? IFNE : IFEQ, otherwise);
    } else if (equal != (difference.ones == 0)) {
      jump(otherwise);
    }
  }

  /** Goes on if a is less than b, and otherwise jumps. Neither is negative. */
  void requireLess(Value a, Value b, Place otherwise) {
    if (a.ones >= b.possible) {
      jump(otherwise);
    } else if (a.possible >= b.ones) {
      compare(a, b, IFGE, otherwise);
    }
  }

  private void compare(Value a, Value b, int opcode, Place place) {
    push(a);
    push(b);
    out.visitInsn(LCMP);
    jump(opcode, place);
  }

  /** Goes on if the bank's array has this index, which is not negative; otherwise jumps. */
  void requireIndex(Bank bank, Value index, Place otherwise) {
    if (index.possible >>> Integer.SIZE != 0) {
      push(index);
      length(bank);
      out.visitInsn(I2L);
      out.visitInsn(LCMP);
      jump(IFGE, otherwise);
      return;
    }
    // The JVM merges a test in this form with its own bounds check.
    if (index.possible > Integer.MAX_VALUE) {
      pushInt(index);
      jump(IFLT, otherwise);
    }
    pushInt(index);
    length(bank);
    jump(IF_ICMPGE, otherwise);
  }

  void requireBudget(int steps, Place otherwise) {
    out.visitVarInsn(ILOAD, BUDGET);
    pushInt(steps);
    jump(IF_ICMPLT, otherwise);
  }

  /** Counts a pass through a path, and takes its steps from the budget. */
  void countPass(int path, int steps) {
    push(Part.PASSES);
    pushInt(path);
    out.visitInsn(DUP2);
    out.visitInsn(LALOAD);
    out.visitInsn(LCONST_1);
    out.visitInsn(LADD);
    out.visitInsn(LASTORE);
    out.visitIincInsn(BUDGET, -steps);
  }

  /** Returns to the engine, which accounts for the path. */
  void leave(int path) {
    pushInt(path);
    out.visitJumpInsn(GOTO, epilogue);
    reachable = false;
  }

  /** Ends the method, and returns its length in bytes. */
  int finish() {
    out.visitLabel(epilogue);
    out.visitInsn(I2L);
    out.visitVarInsn(ILOAD, BUDGET);
    out.visitInsn(I2L);
    pushInt(Integer.SIZE);
    out.visitInsn(LSHL);
    out.visitInsn(LOR);
    out.visitInsn(LRETURN);
    Label end = new Label();
    out.visitLabel(end);
    return end.getOffset();
  }

  /** Pushes a latch's contents as a {@code long}. */
  void push(Latch latch) {
    push(latch.part);
    access(GETFIELD, latch);
    if (latch.holds == Latch.Holds.INT) {
      out.visitInsn(I2L);
    }
  }

  void store(Latch latch, Value value) {
    push(latch.part);
    push(value, latch.holds != Latch.Holds.INT);
    access(PUTFIELD, latch);
  }

  private void access(int opcode, Latch latch) {
    String type = latch.holds == Latch.Holds.INT ? "I" : "J";
    out.visitFieldInsn(opcode, latch.part.internalName, latch.field, type);
  }

  /** Pushes an array's element as a {@code long}. */
  void push(Bank bank, Value index) {
    array(bank);
    pushInt(index);
    out.visitInsn(bank.holdsWords ? LALOAD : IALOAD);
    if (!bank.holdsWords) {
      out.visitInsn(I2L);
    }
  }

  void store(Bank bank, Value index, Value value) {
    array(bank);
    pushInt(index);
    push(value, bank.holdsWords);
    out.visitInsn(bank.holdsWords ? LASTORE : IASTORE);
  }

  private void length(Bank bank) {
    array(bank);
    out.visitInsn(ARRAYLENGTH);
  }

  private void array(Bank bank) {
    push(bank.part);
    if (bank.field != null) {
      String type = bank.holdsWords ? "[J" : "[I";
      out.visitFieldInsn(GETFIELD, bank.part.internalName, bank.field, type);
    }
  }

  /** Calls a part's method, and leaves any result on the stack as a {@code long}. */
  void call(Part part, String method, String descriptor, Value... arguments) {
    push(part);
    invoke(INVOKEVIRTUAL, part, method, descriptor, arguments);
  }

  /** As {@link #call}, for a static method of the part's class. */
  void callStatic(Part part, String method, String descriptor, Value... arguments) {
    invoke(INVOKESTATIC, part, method, descriptor, arguments);
  }

  private void invoke(int opcode, Part part, String method, String descriptor, Value[] arguments) {
    for (int index = 0; index < arguments.length; index++) {
      push(arguments[index], descriptor.charAt(index + 1) == 'J');
    }
    out.visitMethodInsn(opcode, part.internalName, method, descriptor, false);
    if (descriptor.endsWith("I") || descriptor.endsWith("Z")) {
      out.visitInsn(I2L);
    }
  }

  void popInto(int slot) {
    out.visitVarInsn(LSTORE, slot);
  }

  void push(Value value) {
    if (value.isConstant()) {
      pushLong(value.ones);
    } else if (value.opcode == LLOAD) {
      out.visitVarInsn(LLOAD, value.slot);
    } else {
      push(value.left);
      push(value.right, value.opcode != LSHL && value.opcode != LUSHR);
      out.visitInsn(value.opcode);
    }
  }

  private void push(Value value, boolean asLong) {
    if (asLong) {
      push(value);
    } else {
      pushInt(value);
    }
  }

  private void push(Part part) {
    out.visitFieldInsn(GETSTATIC, Translator.CLASS_NAME, part.name(), part.descriptor);
  }

  private void pushInt(Value value) {
    if (value.isConstant()) {
      pushInt((int) value.ones);
    } else {
      push(value);
      out.visitInsn(L2I);
    }
  }

  private void pushInt(int constant) {
    if (constant >= -1 && constant <= 5) {
      out.visitInsn(ICONST_0 + constant);
    } else if (constant == (short) constant) {
      out.visitIntInsn(constant == (byte) constant ? BIPUSH : SIPUSH, constant);
    } else {
      out.visitLdcInsn(constant);
    }
  }

  private void pushLong(long constant) {
    if (constant == 0 || constant == 1) {
      out.visitInsn(LCONST_0 + (int) constant);
    } else {
      out.visitLdcInsn(constant);
    }
  }
}
