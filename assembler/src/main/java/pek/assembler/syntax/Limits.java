package pek.assembler.syntax;

import pek.microcode.Model;

/** Where the assembler stops input that would run away. Each is far above any real program. */
public final class Limits {
  /** Words in the control store, and also in an image's common memory. */
  public static final int WORDS = Model.WIDE.controlStoreWords();

  static final int ERRORS = 200;
  public static final int MACRO_DEPTH = 256;
  public static final int INCLUDE_DEPTH = 64;

  /** Brackets, operators and constants that wait for one another; bounds the Java stack. */
  public static final int EXPRESSION_DEPTH = 1000;

  public static final int REPETITIONS = 1 << 20;

  /** Tokens that any program may expand to. */
  public static final long TOKENS = 5_000_000;

  /** What each source line adds to that, so that a long program is not taken for a runaway. */
  public static final long TOKENS_PER_LINE = 1000;

  private Limits() {}
}
