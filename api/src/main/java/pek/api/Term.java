package pek.api;

import java.util.List;
import pek.terms.Atom;
import pek.terms.Flt;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Var;

/**
 * An immutable Prolog term from an answer. A list is made of {@code '.'/2} and the atom {@code []}.
 * A method that does not suit the term's kind throws {@link IllegalStateException}.
 */
public final class Term {
  private final pek.terms.Term inner;

  /** What a term is. */
  public enum Kind {
    VARIABLE,
    ATOM,
    INTEGER,
    FLOAT,
    COMPOUND
  }

  Term(pek.terms.Term inner) {
    this.inner = inner;
  }

  public Kind kind() {
    if (inner instanceof Struct) {
      return Kind.COMPOUND;
    } else if (inner instanceof Atom) {
      return Kind.ATOM;
    } else if (inner instanceof Int) {
      return Kind.INTEGER;
    }
    return inner instanceof Flt ? Kind.FLOAT : Kind.VARIABLE;
  }

  /** The name of an atom, a compound term or a variable, without quotes. */
  public String name() {
    if (inner instanceof Struct struct) {
      return struct.name();
    }
    return inner instanceof Var variable ? variable.name() : as(Atom.class, "name").name();
  }

  /** A compound term's arguments; none for any other term. */
  public List<Term> arguments() {
    return inner instanceof Struct struct
        ? struct.args().stream().map(Term::new).toList()
        : List.of();
  }

  /** An integer's value. */
  public long longValue() {
    return as(Int.class, "integer value").value();
  }

  /** A number's value. */
  public double doubleValue() {
    return inner instanceof Int integer ? integer.value() : as(Flt.class, "value").value();
  }

  private <T> T as(Class<T> type, String wanted) {
    if (!type.isInstance(inner)) {
      throw new IllegalStateException("a term of the kind " + kind() + " has no " + wanted);
    }
    return type.cast(inner);
  }

  /** As {@code ==}. Variables from different answers differ. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Term term && inner.equals(term.inner);
  }

  @Override
  public int hashCode() {
    return inner.hashCode();
  }

  /** Prolog text that needs only the standard operators. */
  @Override
  public String toString() {
    return inner.toString();
  }
}
