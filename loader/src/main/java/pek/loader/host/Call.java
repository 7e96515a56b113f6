package pek.loader.host;

import java.util.ArrayList;
import java.util.List;
import pek.loader.memory.Molecules;
import pek.loader.memory.PrologError;
import pek.loader.memory.Readback;
import pek.terms.Term;

/**
 * One call of a {@link Builtin}. The host reads the arguments and builds the results; it never
 * unifies. Variables that were read from the arguments mean the same in the results.
 */
public final class Call {
  private final Environment environment;
  private final Mailbox mailbox;
  private final Readback readback;
  final List<Term> targets = new ArrayList<>(2);
  final List<Term> results = new ArrayList<>(2);

  Call(Environment environment, Mailbox mailbox) {
    this.environment = environment;
    this.mailbox = mailbox;
    this.readback = new Readback(environment.store());
  }

  public Environment environment() {
    return environment;
  }

  /** For looking at an argument one level at a time, whatever its size. */
  public Molecules molecules() {
    return environment.molecules();
  }

  public Readback readback() {
    return readback;
  }

  /** The dereferenced word of the argument at this index, from 0. */
  public long word(int index) {
    return molecules().dereference(mailbox.operand(index));
  }

  /** The whole argument at this index. A cyclic term is an error. */
  public Term arg(int index) {
    return term(word(index));
  }

  /** The whole term that a word means. A cyclic term is an error. */
  public Term term(long word) {
    Term term = readback.term(word);
    if (readback.sawCycle()) {
      throw PrologError.representation("acyclic_term");
    }
    return term;
  }

  /** Has the microcode unify an argument with a term after the call. Returns true. */
  public boolean unify(int index, Term result) {
    return unify(readback.handle(word(index)), result);
  }

  /** Has the microcode unify two terms after the call. Returns true. */
  public boolean unify(Term target, Term result) {
    targets.add(target);
    results.add(result);
    return true;
  }
}
