package pek.emulator;

import java.util.BitSet;
import org.objectweb.asm.Opcodes;

/**
 * The JVM locals that hold values at one point of a translation, two slots for each. They are used
 * again as soon as possible, because the JVM's compilers take longer for every local.
 */
final class Locals {
  private final BitSet taken = new BitSet();
  private final BitSet ints = new BitSet();

  Locals() {}

  Locals(Locals other) {
    taken.or(other.taken);
    ints.or(other.ints);
  }

  /** The slot of a local that was free. */
  int take(boolean isInt) {
    int index = taken.nextClearBit(0);
    taken.set(index);
    ints.set(index, isInt);
    return Code.FIRST_SLOT + 2 * index;
  }

  /** Frees all locals but those of these values, each of which is null or at hand. */
  void keepOnly(Value[] values) {
    taken.clear();
    for (Value value : values) {
      keep(value);
    }
  }

  private void keep(Value value) {
    if (value != null && value.isLocal()) {
      taken.set((value.slot - Code.FIRST_SLOT) / 2);
      keep(value.left);
      keep(value.right);
    }
  }

  /** The types of all the method's locals, for a stack map frame. */
  Object[] frame() {
    int count = Code.FIRST_SLOT;
    for (int index = 0; index < taken.length(); index++) {
      count += taken.get(index) && !ints.get(index) ? 1 : 2;
    }
    Object[] types = new Object[count];
    int at = 0;
    types[at++] = Opcodes.TOP;
    while (at < Code.FIRST_SLOT) {
      types[at++] = Opcodes.INTEGER;
    }
    for (int index = 0; index < taken.length(); index++) {
      if (taken.get(index) && !ints.get(index)) {
        types[at++] = Opcodes.LONG;
      } else {
        types[at++] = taken.get(index) ? Opcodes.INTEGER : Opcodes.TOP;
        types[at++] = Opcodes.TOP;
      }
    }
    return types;
  }
}
