package pek.assembler.compact;

import pek.microcode.Condition;
import pek.microcode.Destination;
import pek.microcode.Sequence;
import pek.microcode.Source;

/** Sets of the machine's state as bits of a long. The low 32 are the register file. */
final class State {
  static final long FLAGS = 1L << 32;
  static final long FT1 = 1L << 33;
  static final long FT2 = 1L << 34;
  static final long PORT1 = 1L << 35;
  static final long PORT2 = 1L << 36;
  static final long E = 1L << 37;
  static final long B = 1L << 38;
  static final long Q = 1L << 39;
  static final long JR = 1L << 40;
  static final long TV = 1L << 41;

  /** The number of bits above, each of which stands for one word at most. */
  static final int LATCHES = 42;

  /** The global stack and the trail. */
  static final long GLOBAL = 1L << 42;

  static final long PROCESS = 1L << 43;
  static final long COMMON = 1L << 44;

  /** The hardware stack, and the coprocessor's. */
  static final long STACK = 1L << 45;

  static final long RETURNS = 1L << 46;

  /** These are always live, and no write replaces all of one. */
  static final long MEMORIES = GLOBAL | PROCESS | COMMON | STACK | RETURNS;

  static final long ALL = (1L << 47) - 1;

  private State() {}

  static long named(String name) {
    return switch (name) {
      case "flags" -> FLAGS;
      case "AD1" -> PORT1;
      case "AD2" -> PORT2;
      case "JR" -> JR;
      default -> latch(Source.valueOf(name));
    };
  }

  /** The register or latch that a source simply shows, or nothing. */
  static long latch(Source source) {
    return switch (source) {
      case FT1 -> FT1;
      case FT2 -> FT2;
      case E -> E;
      case B -> B;
      case Q -> Q;
      default -> source.isRegister() ? 1L << source.index() : 0;
    };
  }

  /** The latch that a destination simply loads, or nothing. */
  static long latch(Destination destination) {
    return switch (destination) {
      case FT1 -> FT1;
      case FT2 -> FT2;
      case AD1 -> PORT1;
      case AD2 -> PORT2;
      case E -> E;
      case B -> B;
      case Q -> Q;
      case JR -> JR;
      case TV -> TV;
      default -> 0;
    };
  }

  /** What reading a source depends on, apart from the base register of process memory. */
  static long reads(Source source) {
    return switch (source) {
      case RD1 -> PORT1 | COMMON;
      case RD2 -> PORT2 | COMMON;
      case GS1 -> FT1 | GLOBAL;
      case GS2 -> FT2 | GLOBAL;
      case PM -> PROCESS;
      case HS, CX -> STACK;
      case TP -> GLOBAL;
      default -> latch(source);
    };
  }

  /** What reading a source changes. */
  static long consumes(Source source) {
    return source == Source.RD1
        ? PORT1
        : source == Source.RD2 ? PORT2 : source == Source.HS ? STACK : 0;
  }

  /** What a write into a memory depends on, apart from the base register of process memory. */
  static long reads(Destination destination) {
    return switch (destination) {
      case GS1 -> FT1;
      case BIND1 -> FT1 | GLOBAL | TV;
      case GS2 -> FT2;
      case WR1 -> PORT1;
      case WR2 -> PORT2;
      default -> 0;
    };
  }

  static long writes(Destination destination) {
    return switch (destination) {
      case GS1, GS2, BIND1, UNDO -> GLOBAL;
      case WR1 -> PORT1 | COMMON;
      case WR2 -> PORT2 | COMMON;
      case PM -> PROCESS;
      case HS, CX -> STACK;
      default -> latch(destination);
    };
  }

  /** What the sequencer looks at to find the next word. */
  static long reads(Sequence sequence, Condition condition) {
    long tested =
        switch (condition) {
          case ALWAYS -> 0;
          case ZERO, NEGATIVE, CARRY, OVERFLOW, LESS, LESS_EQUAL, TAG, EOS -> FLAGS;
          case TAG1 -> FT1;
          case TAG2 -> FT2;
          case REF1, UNBOUND1 -> FT1 | GLOBAL;
          case REF2, UNBOUND2 -> FT2 | GLOBAL;
          case SAME, OLDER -> FT1 | FT2;
          case Q_ZERO -> Q;
          case HS_EMPTY, CX_OK, CX_EMPTY -> STACK;
        };
    return tested
        | switch (sequence) {
          case CALL, RETURN -> RETURNS;
          case GOTO_JR -> JR;
          case DISPATCH1 -> FT1 | GLOBAL;
          case DISPATCH2 -> FT2 | GLOBAL;
          case MATCH -> FT1 | FT2 | GLOBAL;
          default -> 0;
        };
  }
}
