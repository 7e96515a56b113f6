package pek.terms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Builds terms and takes them apart, at any length and depth. */
public final class Terms {
  /** How many subterms a term may gain when its shared parts are written out. */
  public static final long MOST_REPEATS = 1 << 24;

  private Terms() {}

  /** The list cell {@code [head|tail]}. */
  public static Struct cons(Term head, Term tail) {
    return new Struct(".", List.of(head, tail));
  }

  /** The list {@code [items...]}. */
  public static Term list(List<? extends Term> items) {
    return list(items, Atom.NIL);
  }

  /** The list {@code [items...|tail]}. */
  public static Term list(List<? extends Term> items, Term tail) {
    Term list = tail;
    for (var i = items.listIterator(items.size()); i.hasPrevious(); ) {
      list = cons(i.previous(), list);
    }
    return list;
  }

  /** The text as a list of character codes. */
  public static Term codes(String text) {
    Term list = Atom.NIL;
    for (int i = text.length(); i > 0; i = text.offsetByCodePoints(i, -1)) {
      list = cons(new Int(text.codePointBefore(i)), list);
    }
    return list;
  }

  /** The text as a list of one-character atoms. */
  static Term chars(String text) {
    Term list = Atom.NIL;
    for (int i = text.length(); i > 0; i = text.offsetByCodePoints(i, -1)) {
      list = cons(new Atom(Character.toString(text.codePointBefore(i))), list);
    }
    return list;
  }

  /** An atom if there are no arguments, and otherwise a compound term. */
  public static Term callable(String name, List<Term> args) {
    return args.isEmpty() ? new Atom(name) : new Struct(name, args);
  }

  /** The arguments of a compound term; none for any other. */
  public static List<Term> arguments(Term term) {
    return term instanceof Struct struct ? struct.args() : List.of();
  }

  /** The items of a list; empty unless it ends in {@code []}. */
  public static Optional<List<Term>> elements(Term list) {
    List<Term> items = new ArrayList<>();
    Term rest = list;
    while (rest instanceof Struct cell && cell.isListCell()) {
      items.add(cell.arg(0));
      rest = cell.arg(1);
    }
    return Atom.NIL.equals(rest) ? Optional.of(items) : Optional.empty();
  }

  /** The operands of a chain of one infix operator, such as the goals of a conjunction. */
  public static List<Term> flatten(String operator, Term chain) {
    List<Term> operands = new ArrayList<>();
    for (Subterms walk = new Subterms(chain); walk.hasNext(); ) {
      Term term = walk.next();
      if (!(term instanceof Struct link && link.is(operator, 2))) {
        operands.add(term);
        walk.skipArguments();
      }
    }
    return operands;
  }

  /** The term and everything in it, each parent before its arguments, from left to right. */
  public static Iterable<Term> subterms(Term term) {
    return () -> new Subterms(term);
  }

  /** The distinct variables of a term, in the order in which they first occur. */
  public static List<Var> variables(Term term) {
    Set<Var> variables = new LinkedHashSet<>();
    for (Subterms walk = new Subterms(term); walk.hasNext(); ) {
      if (walk.next() instanceof Var variable) {
        variables.add(variable);
      }
    }
    return List.copyOf(variables);
  }

  /** Whether the term has no variable. */
  public static boolean isGround(Term term) {
    for (Subterms walk = new Subterms(term); walk.hasNext(); ) {
      if (walk.next() instanceof Var) {
        return false;
      }
    }
    return true;
  }

  /** Replaces each variable, from left to right. Parts that do not change keep their identity. */
  public static Term substitute(Term term, Function<Var, ? extends Term> replacement) {
    record Unfinished(Struct original, List<Term> args) {}
    Deque<Unfinished> parents = new ArrayDeque<>();
    Term done = null;
    for (Subterms walk = new Subterms(term); walk.hasNext(); ) {
      Term next = walk.next();
      if (next instanceof Struct struct) {
        parents.push(new Unfinished(struct, new ArrayList<>(struct.arity())));
        continue;
      }
      done = next instanceof Var variable ? replacement.apply(variable) : next;
      while (!parents.isEmpty()) {
        Unfinished parent = parents.peek();
        parent.args().add(done);
        if (parent.args().size() < parent.original().arity()) {
          break;
        }
        done = withArguments(parents.pop().original(), parent.args());
      }
    }
    return done;
  }

  private static Struct withArguments(Struct original, List<Term> args) {
    for (int i = 0; i < args.size(); i++) {
      if (args.get(i) != original.arg(i)) {
        return new Struct(original.name(), args);
      }
    }
    return original;
  }
}
