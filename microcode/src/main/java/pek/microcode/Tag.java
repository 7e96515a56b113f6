package pek.microcode;

/**
 * The four tag bits of a data word. The ordinal is the code.
 *
 * <p>The last word of a skeleton, a list's tail or a structure's last argument, carries the
 * end-of-structure ({@code EOS_}) form of its tag.
 */
public enum Tag {
  /** A plain number, not a term. A global-stack cell with this tag is unbound. */
  RAW,
  /** A signed integer. */
  INT,
  /** A number in the host's table of floats. */
  FLOAT,
  /** A number in the host's table of atoms; 0 is {@code []}. */
  LIT,
  /** A number in the host's table of functors: the first word of a structure's skeleton. */
  FUNCTOR,
  EOS_INT,
  EOS_FLOAT,
  EOS_LIT,
  /** A variable: its cell is at frame plus value on the global stack. */
  GVAR,
  EOS_GVAR,
  /** Free for microprograms. */
  USER1,
  /** Free for microprograms. */
  USER2,
  /** The address of a list's first element in common memory. */
  LIST,
  EOS_LIST,
  /** The address of a structure's functor word in common memory. */
  STR,
  EOS_STR;

  private static final Tag[] BY_CODE = values();

  /** The tag with this code. */
  public static Tag of(int code) {
    return BY_CODE[code];
  }

  /** Whether this tag marks the last word of a skeleton. */
  public boolean isEos() {
    return withoutEos() != this;
  }

  /** This tag without its end-of-structure mark. */
  public Tag withoutEos() {
    return switch (this) {
      case EOS_INT -> INT;
      case EOS_FLOAT -> FLOAT;
      case EOS_LIT -> LIT;
      case EOS_GVAR -> GVAR;
      case EOS_LIST -> LIST;
      case EOS_STR -> STR;
      default -> this;
    };
  }

  /** The end-of-structure form of a term's tag; any other tag is returned as it is. */
  public Tag withEos() {
    return switch (this) {
      case INT -> EOS_INT;
      case FLOAT -> EOS_FLOAT;
      case LIT -> EOS_LIT;
      case GVAR -> EOS_GVAR;
      case LIST -> EOS_LIST;
      case STR -> EOS_STR;
      default -> this;
    };
  }
}
