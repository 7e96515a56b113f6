package pek.microcode;

/**
 * What is known about a microword beside its bits. The hardware never looks at it; messages, traces
 * and reports do.
 *
 * @param assembly the word's line of microassembly, inside a macro if it came from one
 * @param caller the outermost macro call that produced the word, or null
 * @param instruction the PEK instruction that the word belongs to, or null
 * @param clause the Prolog clause that the word belongs to, or null
 * @param unification whether Table 4 counts the word as unification
 * @param inference whether executing the word counts as one logical inference
 * @param table whether the word is an entry of a jump table
 */
public record Origin(
    Place assembly,
    Place caller,
    Place instruction,
    Place clause,
    boolean unification,
    boolean inference,
    boolean table) {

  /** The origin of a word that came from nowhere, such as one patched in. */
  public static final Origin UNKNOWN = new Origin(null, null, null, null, false, false, false);

  /**
   * A line of a source file.
   *
   * @param text a PEK instruction's text or a clause's predicate; empty for microassembly
   */
  public record Place(String file, int line, String text) {
    /** How the name of a file of the assembler's built-in library starts. */
    public static final String LIBRARY = "<library>/";

    @Override
    public String toString() {
      return file + ":" + line;
    }
  }
}
