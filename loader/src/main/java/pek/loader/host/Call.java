package pek.loader.host;

import java.util.ArrayList;
import java.util.List;
import pek.loader.memory.Builder;
import pek.loader.memory.Molecules;
import pek.loader.memory.PrologError;
import pek.loader.memory.Readback;
import pek.terms.Term;
import pek.terms.Terms;

/**
 * One call of a {@link Builtin}. The host reads the arguments and builds the results; it never
 * unifies. Variables that were read from the arguments mean the same in the results.
 */
public final class Call {
  private final Environment environment;
  private final Mailbox mailbox;
  private final Readback readback;
  private final List<Term> targets = new ArrayList<>(2);
  private final List<Term> results = new ArrayList<>(2);
  private Builder builder;
  private String successor;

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
    Term term = readback.tree(word);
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

  /** Has the microcode unify an argument with a word after the call. Returns true. */
  public boolean unify(int index, long result) {
    return unify(index, readback.handle(result));
  }

  /** For results that are made of words. What it builds stays if the call succeeds. */
  public Builder builder() {
    if (builder == null) {
      builder = new Builder(environment.store(), mailbox.top(), readback);
      builder.reserve(2);
    }
    return builder;
  }

  /**
   * Leaves the call to the library's predicate of this name and the same arity, because it has
   * several solutions or calls a goal. Returns true.
   */
  public boolean handOver(String name) {
    successor = name;
    return true;
  }

  String successor() {
    return successor;
  }

  /**
   * Puts what is to be unified into the first two free cells. Returns false if there is nothing.
   */
  boolean buildResults() {
    if (targets.isEmpty() && builder == null) {
      return false;
    }
    builder().build(mailbox.top(), targets.size() == 1 ? targets.get(0) : Terms.list(targets));
    builder.build(mailbox.top() + 1, results.size() == 1 ? results.get(0) : Terms.list(results));
    return true;
  }
}
