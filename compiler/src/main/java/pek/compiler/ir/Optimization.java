package pek.compiler.ir;

import java.util.Locale;

/** The compiler's own optimisations. Those of -O3 are the assembler's, on microcode. */
public enum Optimization {
  /** Indexes on the argument that tells the clauses apart best, not always on the first. */
  BEST_INDEX(1),
  /** Keeps values in registers across in-line built-ins, and so out of cells. */
  REGISTERS(1),
  /** Gives nested structures instructions of their own instead of general unification. */
  NESTED_HEADS(1),
  /** Makes no choice point for a clause that commits after its head and guard. */
  SHALLOW(2),
  /** Makes any other choice point only after a head and guard have succeeded. */
  CHEAP_RETRY(2),
  /** Treats a comparison that rules out all later clauses as a cut. */
  EXCLUSIVE_GUARDS(2),
  /** Runs what can fail before what binds outputs. */
  CHECK_FIRST(2),
  /** Neither marks nor undoes the trail where nothing has been written. */
  NO_UNDO(2),
  /** Takes an argument apart once for all the clauses that have the same functor there. */
  COMMON_UNIFICATION(2),
  /** Orders a head's arguments so that values go straight to the registers that want them. */
  REGISTER_ORDER(2);

  private final int level;

  Optimization(int level) {
    this.level = level;
  }

  /** The lowest level that has it. */
  int level() {
    return level;
  }

  /** The name on the command line. */
  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
