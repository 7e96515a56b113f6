package pek.emulator;

import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.F_NEW;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_M1;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LCONST_1;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.LUSHR;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SIPUSH;

import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import pek.microcode.Word;

/**
 * Writes the bytecode of one translation's {@code run} method in terms of {@link Value}s.
 *
 * <p>No index is checked here. The JVM checks each anyway, and its exception leads to the {@link
 * #guard}. Nothing is written where control cannot come.
 */
final class Code {
  /** The local that holds the steps still allowed. */
  private static final int BUDGET = 1;

  /** The local that holds the number of the path so far. */
  private static final int PATH = 2;

  /** The first local that is free for values. */
  static final int FIRST_SLOT = 3;

  /** More than the deepest value needs. */
  private static final int STACK_SLOTS = 24;

  private static final String BEYOND_ARRAY = "java/lang/ArrayIndexOutOfBoundsException";

  /** Leaves the translation by the path last announced. */
  final Place exit = new Place();

  /** The same, and has the step engine take the next word. */
  final Place guard = new Place();

  private final MethodVisitor method;
  private final MethodVisitor nowhere = new MethodVisitor(ASM9) {};
  private final Label end = new Label();
  private MethodVisitor out;
  private int slots = FIRST_SLOT;

  /** The place to which a jump is owed, unless it is written next. */
  private Place pending;

  /** Where the last stack map frame stands. */
  private int framed = -1;

  /** A place to jump to. Code that nothing jumps to need not be written. */
  static final class Place {
    private final Label label = new Label();
    private boolean used;
  }

  Code(MethodVisitor method) {
    this.method = method;
    out = method;
    Label start = new Label();
    out.visitTryCatchBlock(start, end, end, BEYOND_ARRAY);
    announce(0);
    out.visitLabel(start);
  }

  /** Whether control can come to the next instruction; not after a test that always jumps. */
  boolean isReachable() {
    return out == method;
  }

  /** Has a place written even if nothing has jumped there yet. */
  void keep(Place place) {
    place.used = true;
  }

  /** Continues at a place, after code that does not fall into it. False if nothing jumps there. */
  boolean resumeAt(Place place, Locals locals) {
    if (!place.used) {
      return false;
    }
    if (pending != null && pending != place) {
      method.visitJumpInsn(GOTO, pending.label);
    }
    pending = null;
    out = method;
    label(place.label, locals.frame());
    return true;
  }

  private void label(Label label, Object[] locals, Object... stack) {
    Label here = new Label();
    out.visitLabel(here);
    if (here.getOffset() == framed) {
      out.visitInsn(NOP); // Two frames cannot stand at one offset.
    }
    out.visitLabel(label);
    out.visitFrame(F_NEW, locals.length, locals, stack.length, stack);
    framed = label.getOffset();
  }

  void jump(Place place) {
    if (isReachable()) {
      place.used = true;
      pending = place;
      out = nowhere;
    }
  }

  private void jump(int opcode, Place place) {
    place.used |= isReachable();
    out.visitJumpInsn(opcode, place.label);
  }

  /** Goes on if the two are equal, or if they differ, as asked; otherwise jumps. */
  void requireEqual(Value a, Value b, boolean equal, Place otherwise) {
    Value difference = a.xor(b);
    if (!difference.isConstant() && difference.ones == 0) {
      compare(a, b, difference.possible >>> Integer.SIZE != 0, equal ? IFNE : IFEQ, otherwise);
    } else if (equal != (difference.ones == 0)) {
      jump(otherwise);
    }
  }

  /** Goes on if a is less than b, and otherwise jumps. Neither is negative. */
  void requireLess(Value a, Value b, Place otherwise) {
    if (a.ones >= b.possible) {
      jump(otherwise);
    } else if (a.possible >= b.ones) {
      compare(a, b, (a.possible | b.possible) > Integer.MAX_VALUE, IFGE, otherwise);
    }
  }

  /** Jumps if the low halves, as signed numbers, compare as an opcode like {@code IFGE} says. */
  void jumpIfSigned(Value a, Value b, int opcode, Place place) {
    compare(a, b, false, opcode, place);
  }

  private void compare(Value a, Value b, boolean asLongs, int opcode, Place place) {
    push(a, asLongs);
    if (asLongs) {
      push(b);
      out.visitInsn(LCMP);
      jump(opcode, place);
    } else if (b.possible == 0) {
      jump(opcode, place);
    } else {
      pushInt(b);
      jump(opcode + IF_ICMPEQ - IFEQ, place);
    }
  }

  void announce(int path) {
    pushInt(path);
    out.visitVarInsn(ISTORE, PATH);
  }

  void requireBudget(int steps) {
    out.visitVarInsn(ILOAD, BUDGET);
    pushInt(steps);
    jump(IF_ICMPLT, exit);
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

  /** Ends the method, and returns its length in bytes. */
  int finish() {
    out = method;
    out.visitJumpInsn(GOTO, pending.label);
    Object[] fixed = new Locals().frame();
    label(end, fixed, BEYOND_ARRAY);
    out.visitInsn(POP);
    label(guard.label, fixed);
    out.visitVarInsn(ILOAD, PATH);
    out.visitInsn(ICONST_M1);
    out.visitInsn(IXOR);
    out.visitVarInsn(ISTORE, PATH);
    label(exit.label, fixed);
    Value path = Value.local(PATH, true, Word.VALUE_MASK);
    push(Value.local(BUDGET, true, Integer.MAX_VALUE).shiftLeft(Integer.SIZE).or(path));
    out.visitInsn(LRETURN);
    Label last = new Label();
    out.visitLabel(last);
    out.visitMaxs(STACK_SLOTS, slots);
    return last.getOffset();
  }

  void push(Latch latch) {
    push(latch.part);
    access(GETFIELD, latch);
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

  void push(Bank bank, Value index) {
    array(bank);
    pushInt(index);
    out.visitInsn(bank.holdsWords ? LALOAD : IALOAD);
  }

  void store(Bank bank, Value index, Value value) {
    array(bank);
    pushInt(index);
    push(value, bank.holdsWords);
    out.visitInsn(bank.holdsWords ? LASTORE : IASTORE);
  }

  private void array(Bank bank) {
    push(bank.part);
    if (bank.field != null) {
      String type = bank.holdsWords ? "[J" : "[I";
      out.visitFieldInsn(GETFIELD, bank.part.internalName, bank.field, type);
    }
  }

  /** Calls a part's method, and leaves any result on the stack. */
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
  }

  void popInto(Value local) {
    slots = Math.max(slots, local.slot + 2);
    out.visitVarInsn(local.opcode == ILOAD ? ISTORE : LSTORE, local.slot);
  }

  private void push(Value value) {
    if (value.isConstant()) {
      pushLong(value.ones);
    } else if (value.opcode == LLOAD) {
      out.visitVarInsn(LLOAD, value.slot);
    } else if (value.opcode == ILOAD) {
      out.visitVarInsn(ILOAD, value.slot);
      out.visitInsn(I2L);
      if (value.possible > Integer.MAX_VALUE) {
        pushLong(Word.VALUE_MASK);
        out.visitInsn(LAND);
      }
    } else {
      push(value.left);
      push(value.right, value.opcode != LSHL && value.opcode != LUSHR);
      out.visitInsn(value.opcode);
    }
  }

  /** Pushes a value, or its low half as an {@code int}. */
  void push(Value value, boolean asLong) {
    if (asLong) {
      push(value);
    } else {
      pushInt(value);
    }
  }

  private void push(Part part) {
    out.visitFieldInsn(GETSTATIC, Translator.CLASS_NAME, part.name(), part.descriptor);
  }

  private void pushInt(Value whole) {
    Value value = whole.under(Word.VALUE_MASK);
    if (value.isConstant()) {
      pushInt((int) value.ones);
    } else if (value.opcode == ILOAD) {
      out.visitVarInsn(ILOAD, value.slot);
    } else if (value.opcode == LLOAD || value.opcode == LSHL || value.opcode == LUSHR) {
      push(value);
      out.visitInsn(L2I);
    } else {
      pushInt(value.left);
      pushInt(value.right);
      out.visitInsn(value.opcode - 1); // Each operation on ints comes just before that on longs.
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
