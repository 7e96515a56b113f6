package pek.kl1;

import java.util.ArrayList;
import java.util.List;
import pek.terms.Indicator;
import pek.terms.Var;
import pek.terms.source.Span;

/** A predicate of the program or the library, or one that is derived from part of a clause. */
final class Predicate {
  /** How the runtime treats the goals: see {@code kl1_role}. */
  enum Role {
    WRITTEN,
    DERIVED,
    PASSIVE,
    GENERATOR
  }

  final String module;
  final String name;
  final int arity;
  final boolean library;
  final Span span;

  /** The predicate in whose clause this one was written; itself unless it is derived. */
  final Predicate owner;

  /** For a derived predicate, what the source calls each argument. */
  final List<String> parameters;

  /** The clauses, split at each {@code otherwise}. */
  final List<List<Clause>> groups = new ArrayList<>();

  /** Whether a commitment counts as a reduction. */
  boolean counted;

  Role role = Role.DERIVED;

  Predicate(String module, String name, int arity, boolean library, Span span) {
    this(module, name, arity, library, span, null, List.of());
    counted = !library;
    role = library ? Role.DERIVED : Role.WRITTEN;
  }

  private Predicate(
      String module,
      String name,
      int arity,
      boolean library,
      Span span,
      Predicate owner,
      List<String> parameters) {
    this.module = module;
    this.name = name;
    this.arity = arity;
    this.library = library;
    this.span = span;
    this.owner = owner == null ? this : owner;
    this.parameters = parameters;
    otherwise();
  }

  /** A predicate, as yet without clauses, for the part of a clause at {@code span}. */
  Predicate derive(List<Var> parameters, Span span) {
    List<String> names = parameters.stream().map(Var::name).toList();
    return new Predicate(module, name, names.size(), library, span, owner, names);
  }

  boolean isDerived() {
    return owner != this;
  }

  void add(Clause clause) {
    groups.get(groups.size() - 1).add(clause);
  }

  /** Makes the clauses to come wait until all so far have failed. */
  void otherwise() {
    groups.add(new ArrayList<>());
  }

  /** The indicator that messages show: a library predicate named {@code 'print/1'} is print/1. */
  Indicator shown() {
    int slash = library ? name.lastIndexOf('/') : -1;
    return slash < 0
        ? new Indicator(name, owner.arity)
        : new Indicator(name.substring(0, slash), Integer.parseInt(name.substring(slash + 1)));
  }
}
