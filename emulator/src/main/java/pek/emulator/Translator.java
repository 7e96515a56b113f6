package pek.emulator;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Makes a hidden JVM class of a region. The class holds its machine's parts as constants, and is
 * unloaded once its translation is dropped. Nothing loads ASM before this class is used.
 */
final class Translator {
  static final String CLASS_NAME = "pek/emulator/Translated";

  /** HotSpot never compiles a method over 8,000 bytes, and stops inlining into one near that. */
  static final int MAX_BYTES = 5000;

  private static final String BASE = Type.getInternalName(Translation.class);
  private static final String HANDLES = Type.getInternalName(MethodHandles.class);
  private static final String LOOKUP = Type.getDescriptor(MethodHandles.Lookup.class);

  private Translator() {}

  /** A region's class, which lacks only its constants, and the length of its method. */
  record Draft(Region region, ClassWriter writer, Path[] paths, int bytes) {}

  /** Translates the region that starts at a word. */
  static Translation translate(Machine machine, Instruction entry, long patience) {
    Draft draft = draft(machine, entry, patience);
    Translation translation = define(draft.writer, machine, draft.paths);
    translation.entry = entry;
    translation.needsIdle = entry.portsRead | Path.UNDOING;
    translation.words = new HashSet<>();
    for (Node node : draft.region.nodes) {
      translation.words.add(node.word);
    }
    return translation;
  }

  /** Writes the region that starts at a word, shrinking it until its code is small enough. */
  static Draft draft(Machine machine, Instruction entry, long patience) {
    int maxWords = Region.MAX_WORDS;
    while (true) {
      Region region = new Region(machine.controlStore, entry, maxWords, entry.survey);
      ClassWriter writer = new ClassWriter(0);
      writer.visit(V17, ACC_FINAL | ACC_SUPER, CLASS_NAME, null, BASE, null);
      Code code = new Code(writer.visitMethod(0, "run", "(I)J", null, null));
      Path[] paths = new RegionEmitter(machine, region, code, patience).emit();
      int bytes = code.finish();
      if (bytes <= MAX_BYTES) {
        return new Draft(region, writer, paths, bytes);
      }
      maxWords = Math.min(maxWords, region.nodes.size()) * MAX_BYTES / bytes * 9 / 10;
    }
  }

  private static Translation define(ClassWriter writer, Machine machine, Path[] paths) {
    long[] passes = new long[paths.length];
    List<Object> parts = new ArrayList<>();
    for (Part part : Part.values()) {
      parts.add(part.of(machine, passes));
    }
    writeConstants(writer);
    writeConstructor(writer);
    try {
      Class<?> type =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(writer.toByteArray(), parts.toArray(), true)
              .lookupClass();
      Translation translation = (Translation) type.getDeclaredConstructor().newInstance();
      translation.paths = paths;
      translation.joined = passes;
      return translation;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("a translation could not be loaded", e);
    }
  }

  /** A static final field for each part, filled from the class's data. */
  private static void writeConstants(ClassWriter writer) {
    MethodVisitor out = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
    out.visitMethodInsn(INVOKESTATIC, HANDLES, "lookup", "()" + LOOKUP, false);
    out.visitLdcInsn("_");
    out.visitLdcInsn(Type.getType(Object[].class));
    String signature = "(" + LOOKUP + "Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/Object;";
    out.visitMethodInsn(INVOKESTATIC, HANDLES, "classData", signature, false);
    out.visitTypeInsn(CHECKCAST, Type.getInternalName(Object[].class));
    for (Part part : Part.values()) {
      writer.visitField(ACC_STATIC | ACC_FINAL, part.name(), part.descriptor, null, null);
      out.visitInsn(DUP);
      out.visitIntInsn(BIPUSH, part.ordinal());
      out.visitInsn(AALOAD);
      out.visitTypeInsn(CHECKCAST, part.internalName);
      out.visitFieldInsn(PUTSTATIC, CLASS_NAME, part.name(), part.descriptor);
    }
    out.visitInsn(RETURN);
    out.visitMaxs(3, 0);
  }

  private static void writeConstructor(ClassWriter writer) {
    MethodVisitor out = writer.visitMethod(0, "<init>", "()V", null, null);
    out.visitVarInsn(ALOAD, 0);
    out.visitMethodInsn(INVOKESPECIAL, BASE, "<init>", "()V", false);
    out.visitInsn(RETURN);
    out.visitMaxs(1, 1);
  }
}
