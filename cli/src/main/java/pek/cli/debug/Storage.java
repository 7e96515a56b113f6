package pek.cli.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import pek.emulator.Target;
import pek.loader.debug.DebugException;
import pek.loader.debug.View;
import pek.microcode.Source;
import pek.microcode.Word;

/**
 * A register or a word of a memory.
 *
 * @param at as in a {@link pek.emulator.Write}; -1 with the trail stands for TP
 */
record Storage(Target target, int at) {
  static final Storage TP = new Storage(Target.TRAIL, -1);

  /** The register file, then the other registers. */
  static final List<Storage> REGISTERS = registers();

  static final List<Target> MEMORIES =
      List.of(Target.values()).stream().filter(Target::isMemory).toList();

  private static List<Storage> registers() {
    List<Storage> all = new ArrayList<>();
    for (int index = 0; index < Source.REGISTERS; index++) {
      all.add(new Storage(Target.REGISTER, index));
    }
    for (Target target : Target.values()) {
      if (target != Target.REGISTER && !target.isMemory()) {
        all.add(new Storage(target, 0));
      }
    }
    all.add(TP);
    return List.copyOf(all);
  }

  /** The register with this name, in either case, or null. */
  static Storage register(String name) {
    return REGISTERS.stream()
        .filter(r -> r.toString().equalsIgnoreCase(name))
        .findAny()
        .orElse(null);
  }

  /** The memory with this name, or with its name in traces, or null. */
  static Target memory(String name) {
    String plain = name.toLowerCase(Locale.ROOT);
    for (Target memory : MEMORIES) {
      String key = memory.key().toLowerCase(Locale.ROOT);
      if (name(memory).equalsIgnoreCase(name)
          || key.equals(plain)
          || key.equals(plain + "stack")
          || key.equals(plain + "memory")) {
        return memory;
      }
    }
    return null;
  }

  static String name(Target target) {
    return switch (target) {
      case COMMON_MEMORY -> "CM";
      case GLOBAL_STACK -> "GS";
      case PROCESS_MEMORY -> "PM";
      case HARDWARE_STACK -> "HS";
      case RETURN_STACK -> "RS";
      case COPROCESSOR_STACK -> "CX";
      case FLAGS -> "flags";
      default -> target.name();
    };
  }

  /** Whether a memory holds only what has been pushed. */
  static boolean isStack(Target memory) {
    return memory.compareTo(Target.TRAIL) >= 0;
  }

  /** A word that a memory has now. */
  static Storage in(Target memory, long address, View view) {
    int size = view.panel().size(memory);
    if (address < 0 || address >= size) {
      throw new DebugException(
          "there is no %s[%s]: %s has %s words%s"
              .formatted(name(memory), address, name(memory), size, isStack(memory) ? " now" : ""));
    }
    return new Storage(memory, (int) address);
  }

  /** How much of a memory is in use, by the conventions of Prolog; all of common memory. */
  static int top(Target memory, View view) {
    long highest = Math.max(view.machine().read(Source.E), view.machine().read(Source.B));
    long top =
        switch (memory) {
          case GLOBAL_STACK -> view.machine().read(Source.GT) & Word.VALUE_MASK;
          case PROCESS_MEMORY -> highest == 0 ? 0 : highest + 1;
          default -> Integer.MAX_VALUE;
        };
    return (int) Math.min(top, view.panel().size(memory));
  }

  long read(View view) {
    return at < 0 ? view.machine().read(Source.TP) : view.machine().read(target, at);
  }

  /** Whether it holds an address or a count, which has no tag and no sign. */
  boolean holdsNumber() {
    return switch (target) {
      case E, B, JR, TV, PC, CX_OK, TRAIL, RETURN_STACK -> true;
      default -> false;
    };
  }

  @Override
  public String toString() {
    if (target == Target.REGISTER) {
      return Source.register(at).name();
    }
    return at < 0 ? "TP" : name(target) + (target.isMemory() ? "[" + at + "]" : "");
  }
}
