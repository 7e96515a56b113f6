package pek.assembler.pekcode;

import java.util.List;
import pek.terms.Indicator;

/** One item of PEK code. */
public sealed interface Statement {
  /**
   * An instruction.
   *
   * @param line its line in a file that was read, or 0 in code that was generated
   */
  record Instruction(Opcode opcode, List<Operand> operands, int line) implements Statement {
    public static Instruction of(Opcode opcode, Operand... operands) {
      return new Instruction(opcode, List.of(operands), 0);
    }
  }

  /** Names the next instruction. */
  record Mark(Operand.Label label) implements Statement {}

  /** The entry of a predicate. Choice points from here on save its arguments. */
  record Predicate(Indicator indicator) implements Statement {}

  /** The Prolog clause that the next instructions come from. */
  record Clause(String file, int line) implements Statement {
    /** The next instructions come from no clause. */
    public static final Clause NONE = new Clause("", 0);
  }

  /** A fact for the host, which ends up among the image's notes. */
  record Note(String key, String value) implements Statement {}

  /**
   * Has the microcode compacted, from here to the next of these or the file's end.
   *
   * @param passes labels of {@link pek.assembler.compact.Pass}; with none, nothing is compacted
   */
  record Compact(List<String> passes) implements Statement {}

  /** A line for the reader alone; empty for a blank line. */
  record Comment(String text) implements Statement {}
}
