package pek.assembler.pekcode;

import java.util.List;
import pek.microcode.Source;
import pek.terms.Indicator;
import pek.terms.Term;
import pek.terms.Var;

/** An operand of a PEK instruction. */
public sealed interface Operand {
  /** A word of the register file. */
  record Register(Source source) implements Operand {
    /** The arguments that have a register each; {@code ARGS} points at any others. */
    public static final int DIRECT_ARGUMENTS = 15;

    /** Takes what nobody wants, and holds a value for a moment. */
    public static final Register SPARE = new Register(Source.WK3);

    /** The register of the argument at this index, from 0. */
    public static Register argument(int index) {
      return new Register(Source.register(index));
    }
  }

  /** A cell of the clause's frame. */
  record Variable(int number) implements Operand {
    /** How the variable appears inside a skeleton. */
    public Var toTerm() {
      return new Var("G" + number);
    }

    /** The number that a skeleton's variable stands for, or -1 if it has no such name. */
    static int numberOf(Var variable) {
      return numberAfter('G', variable.name());
    }

    static int numberAfter(char letter, String name) {
      boolean digits = name.length() >= 2 && name.length() <= 9 && name.charAt(0) == letter;
      for (int i = 1; digits && i < name.length(); i++) {
        digits = name.charAt(i) >= '0' && name.charAt(i) <= '9';
      }
      return digits ? Integer.parseInt(name, 1, name.length(), 10) : -1;
    }
  }

  /** A word of the environment, in optimised code. */
  record Slot(int number) implements Operand {
    /** As many as a process-memory offset can reach. */
    public static final int MOST = 30;
  }

  /** An atom or a number. */
  record Constant(Term term) implements Operand {
    // Written out, because the generated ones are slow to link and these are the keys of indexes.
    @Override
    public boolean equals(Object other) {
      return other instanceof Constant that && term.equals(that.term);
    }

    @Override
    public int hashCode() {
      return term.hashCode();
    }
  }

  /**
   * A compound term whose variables are {@link Variable#toTerm}s.
   *
   * @param address where a {@code skeleton} declaration put it, or {@link #ANYWHERE}
   */
  record Skeleton(Term term, int address) implements Operand {
    /** Leaves the address to the assembler. */
    static final int ANYWHERE = -1;

    public Skeleton(Term term) {
      this(term, ANYWHERE);
    }
  }

  /** A functor or a predicate. */
  record Name(Indicator indicator) implements Operand {
    @Override
    public boolean equals(Object other) {
      return other instanceof Name that && indicator.equals(that.indicator);
    }

    @Override
    public int hashCode() {
      return indicator.hashCode();
    }
  }

  /** A place in the same file. */
  record Label(String name) implements Operand {
    /** Failure. It means the runtime's routine unless the file defines it. */
    public static final Label FAIL = new Label("i_fail");
  }

  /** A number of cells, slots or registers. */
  record Count(int number) implements Operand {}

  /** The cases of a switch. */
  record Table(List<Row> rows) implements Operand {}

  /** One case of a switch: its key is a {@link Constant} or a {@link Name}. */
  record Row(Operand key, Label target) {}
}
