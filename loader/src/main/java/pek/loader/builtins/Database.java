package pek.loader.builtins;

import java.util.ArrayList;
import java.util.List;
import pek.compiler.program.Goals;
import pek.compiler.program.StandardPredicates;
import pek.loader.database.ClauseStore;
import pek.loader.host.Builtin;
import pek.loader.host.Call;
import pek.loader.host.Predicates;
import pek.loader.host.Predicates.Kind;
import pek.loader.memory.PrologError;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;

/** Storing and erasing clauses. Finding them is the interpreter's work; see {@code database.pl}. */
final class Database {
  private static final Indicator QUALIFIED = new Indicator(":", 2);

  private Database() {}

  static Builtin find(String key) {
    return switch (key) {
      case "asserta/1" -> call -> add(call, true);
      case "assertz/1", "assert/1" -> call -> add(call, false);
      case "asserta/2" -> call -> addWithReference(call, true);
      case "assertz/2", "assert/2" -> call -> addWithReference(call, false);
      case "abolish/1" -> Database::abolish;
      case "$erase/1" -> Database::erase;
      case "$reference/2" -> Database::reference;
      case "$referred/2" -> Database::referred;
      case "$erase_referred/1" -> Database::eraseReferred;
      case "$dynamic/1" -> Database::declareDynamic;
      case "$readable/2" -> Database::readable;
      case "$writable/2" -> Database::writable;
      case "$predicates/2" -> Database::matching;
      case "$kind/2" -> Database::kind;
      default -> null;
    };
  }

  private static Predicates predicates(Call call) {
    return call.environment().predicates();
  }

  private static ClauseStore clauses(Call call) {
    return predicates(call).clauses();
  }

  private static int store(Call call, boolean atFront) {
    return predicates(call).addClause(plain(call, call.arg(0)), Kind.DYNAMIC, atFront);
  }

  /** A clause without its qualifiers. It has none if the program has made :/2 a predicate. */
  private static Term plain(Call call, Term clause) {
    return predicates(call).kind(QUALIFIED) == null ? Goals.stored(clause) : clause;
  }

  private static boolean add(Call call, boolean atFront) {
    store(call, atFront);
    return true;
  }

  private static boolean addWithReference(Call call, boolean atFront) {
    Args.unbound(call, 1);
    return call.unify(1, clauses(call).reference(store(call, atFront)));
  }

  /** '$erase'(Address), with an address from {@code '$clause'/3}. */
  private static boolean erase(Call call) {
    clauses(call).erase(Word.value(call.word(0)));
    return true;
  }

  /** '$reference'(Address, Reference). */
  private static boolean reference(Call call) {
    Atom reference = clauses(call).reference(Word.value(call.word(0)));
    return reference != null && call.unify(1, reference);
  }

  /** '$referred'(Reference, (Head :- Body)). Fails if the clause has been erased. */
  private static boolean referred(Call call) {
    int address = clauses(call).address(call.arg(0));
    if (address < 0) {
      return false;
    }
    Term found = clauses(call).term(address, call.builder(), call.readback());
    Term wanted = call.readback().tree(call.word(1));
    Term plain = plain(call, wanted);
    return plain == wanted ? call.unify(1, found) : call.unify(plain, found);
  }

  /** '$erase_referred'(Reference). Fails likewise. */
  private static boolean eraseReferred(Call call) {
    int address = clauses(call).address(call.arg(0));
    if (address < 0) {
      return false;
    }
    Indicator name = clauses(call).predicate(address);
    if (predicates(call).kind(name) != Kind.DYNAMIC) {
      throw PrologError.permission("modify", "static_procedure", name.toTerm());
    }
    clauses(call).erase(address);
    return true;
  }

  private static boolean declareDynamic(Call call) {
    predicates(call).declare(indicator(call, call.arg(0)), Kind.DYNAMIC);
    return true;
  }

  private static boolean abolish(Call call) {
    Indicator name = indicator(call, call.arg(0));
    Kind kind = predicates(call).kind(name);
    if (kind == Kind.DYNAMIC) {
      predicates(call).abolish(name);
    } else if (kind != null || StandardPredicates.contains(name)) {
      throw PrologError.permission("modify", "static_procedure", name.toTerm());
    }
    return true;
  }

  private static Indicator indicator(Call call, Term qualified) {
    Term term = Goals.unqualified(qualified);
    if (term instanceof Var) {
      throw PrologError.instantiation();
    } else if (!(term instanceof Struct pair) || !pair.is("/", 2)) {
      throw PrologError.type("predicate_indicator", term);
    } else if (pair.arg(0) instanceof Var || pair.arg(1) instanceof Var) {
      throw PrologError.instantiation();
    } else if (!(pair.arg(0) instanceof Atom name)) {
      throw PrologError.type("atom", pair.arg(0));
    } else if (!(pair.arg(1) instanceof Int arity)) {
      throw PrologError.type("integer", pair.arg(1));
    } else if (arity.value() < 0) {
      throw PrologError.domain("not_less_than_zero", arity);
    } else if (arity.value() > call.environment().store().descriptors().maxArity()) {
      throw PrologError.representation("max_arity");
    } else {
      return new Indicator(name.name(), (int) arity.value());
    }
  }

  /** The predicate of the first argument, which is not read beyond its functor. */
  private static Indicator head(Call call) {
    Indicator functor = call.molecules().functor(call.word(0));
    return functor != null ? functor : Predicates.of(call.arg(0));
  }

  /** The same before the interpreter's search, which would not see through a qualifier. */
  private static Indicator sought(Call call) {
    Indicator name = head(call);
    if (name.equals(QUALIFIED) && predicates(call).kind(name) == null) {
      throw PrologError.domain("unqualified_head", call.readback().tree(call.word(0)))
          .because("all predicates share one name space, so leave the module out here");
    }
    return name;
  }

  /** '$readable'(Head, Body): clause/2 may look for such a clause. Fails if there can be none. */
  private static boolean readable(Call call) {
    Indicator name = sought(call);
    if (call.molecules().functor(call.word(1)) == null && !(call.arg(1) instanceof Var)) {
      Predicates.of(call.arg(1));
    }
    boolean hidden =
        call.environment().flags().isIso() && predicates(call).kind(name) != Kind.DYNAMIC;
    if (!hidden && predicates(call).expose(name)) {
      return true;
    }
    if (predicates(call).kind(name) != null || predicates(call).isProvided(name)) {
      throw PrologError.permission("access", "private_procedure", name.toTerm());
    }
    return false;
  }

  /** '$writable'(Head, Create): the predicate is dynamic, or is made so if Create is true. */
  private static boolean writable(Call call) {
    Indicator name = sought(call);
    boolean known = predicates(call).kind(name) != null || StandardPredicates.contains(name);
    if (!known && !call.arg(1).equals(Atom.TRUE)) {
      return false;
    }
    predicates(call).declare(name, Kind.DYNAMIC);
    return true;
  }

  /** '$predicates'(Pattern, Indicators): the program's predicates that a Name/Arity may match. */
  private static boolean matching(Call call) {
    Term pattern = call.arg(0);
    Term name = pattern;
    Term arity = pattern;
    if (pattern instanceof Struct pair && pair.is("/", 2)) {
      name = pair.arg(0);
      arity = pair.arg(1);
    }
    if (!(name instanceof Var || name instanceof Atom && name != pattern)
        || !(arity instanceof Var || arity instanceof Int number && number.value() >= 0)) {
      throw PrologError.type("predicate_indicator", pattern);
    }
    List<Term> found = new ArrayList<>();
    for (Indicator predicate : predicates(call).names()) {
      if (name instanceof Atom atom
          ? atom.name().equals(predicate.name())
          : !predicate.name().startsWith("$")) {
        found.add(predicate.toTerm());
      }
    }
    return call.unify(1, Terms.list(found));
  }

  /** '$kind'(Head, Kind): dynamic, static or built_in. Fails for an undefined predicate. */
  private static boolean kind(Call call) {
    Indicator name = head(call);
    Kind kind = predicates(call).kind(name);
    if (kind == null) {
      return predicates(call).isProvided(name) && call.unify(1, new Atom("built_in"));
    }
    return call.unify(1, new Atom(kind == Kind.DYNAMIC ? "dynamic" : "static"));
  }
}
