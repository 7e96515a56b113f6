package pek.kl1;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import pek.terms.Atom;
import pek.terms.Int;
import pek.terms.ReadTerm;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;
import pek.terms.source.SourceException;
import pek.terms.source.Span;

/** Spells out one clause's shorthand: argument pairs, conditionals, pragmas and disjunctions. */
final class Expander {
  static final Atom OTHERWISE = new Atom("otherwise");

  /** Each way through a guard's disjunctions gets a copy of the body. */
  private static final int MOST_ALTERNATIVES = 1024;

  private static final Set<String> UPDATES = Set.of("<=", "=>", "<==", "+=", "-=", "*=", "/=");

  private static final Set<String> CLASSES =
      Set.of(
          "vector/3",
          "merge/3",
          "float/3",
          "module/3",
          "string/4",
          "predicate/5",
          "random_numbers/3",
          "random_numbers/4");

  private final Predicate predicate;
  private final Literals literals;
  private final ReadTerm read;

  /** The clause's parts, to tell which variables a conditional shares with the rest. */
  private final Term whole;

  /** The variable that each pair's name stands for now, if it is no longer itself. */
  private final Map<Var, Term> pairs = new HashMap<>();

  private List<Goal> goals = new ArrayList<>();

  private Expander(Predicate predicate, Literals literals, Term whole) {
    this.predicate = predicate;
    this.literals = literals;
    this.read = literals.read();
    this.whole = whole;
  }

  static boolean isSeparator(Term term) {
    return term.equals(OTHERWISE) || term.equals(new Atom("alternatively"));
  }

  /** Adds a clause for each way through the guard. */
  static void addClauses(
      Predicate predicate, Call head, Term guard, Term body, Span span, Literals literals) {
    Extent.checkPattern(guard, literals);
    List<Term> arguments = head.arguments().stream().map(Call.Argument::term).toList();
    Term whole = Terms.list(arguments, Terms.cons(guard, body));
    for (List<Term> tests : alternatives(guard, span)) {
      predicate.add(new Expander(predicate, literals, whole).clause(head, tests, body, span));
    }
  }

  private static List<List<Term>> alternatives(Term guard, Span span) {
    if (!(guard instanceof Struct both && (both.is(",", 2) || both.is(";", 2)))) {
      return List.of(List.of(guard));
    }
    List<List<Term>> left = alternatives(both.arg(0), span);
    List<List<Term>> right = alternatives(both.arg(1), span);
    if (both.is(";", 2)) {
      return concat(left, right);
    }
    if ((long) left.size() * right.size() > MOST_ALTERNATIVES) {
      throw new SourceException(
          span, "there are more than " + MOST_ALTERNATIVES + " ways through this guard");
    }
    return left.stream().flatMap(first -> right.stream().map(rest -> concat(first, rest))).toList();
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private Clause clause(Call head, List<Term> tests, Term body, Span span) {
    List<Term> patterns = new ArrayList<>();
    Map<Var, Var> results = new LinkedHashMap<>();
    for (Call.Argument argument : head.arguments()) {
      if (argument.pair()) {
        Var name = (Var) argument.term();
        results.put(name, new Var(name.name()));
        patterns.addAll(List.of(name, results.get(name)));
      } else {
        patterns.add(data(argument.term()));
      }
    }
    tests.forEach(test -> simpleGoal(test, null));
    List<Goal> guard = goals;
    goals = new ArrayList<>();
    bodyGoal(body, null);
    results.forEach((name, result) -> goals.add(Goal.unify(result, current(name), span)));
    return new Clause(patterns, guard, goals, span);
  }

  private Term current(Var name) {
    return pairs.getOrDefault(name, name);
  }

  private Var advance(Var name) {
    Var next = new Var(name.name());
    pairs.put(name, next);
    return next;
  }

  private Term data(Term term) {
    List<Goal> hoisted = new ArrayList<>();
    Term converted = literals.convert(term, hoisted);
    hoisted.forEach(goal -> goals.add(goal.substitute(this::current)));
    return Terms.substitute(converted, this::current);
  }

  private void bodyGoal(Term term, Term priority) {
    if (!(term instanceof Struct goal) || goal.arity() != 2) {
      simpleGoal(term, priority);
      return;
    }
    switch (goal.name()) {
      case "," -> goal.args().forEach(part -> bodyGoal(part, priority));
      case "@" -> bodyGoal(goal.arg(0), pragma(goal.arg(1), priority));
      case ";", "->" -> conditional(goal, priority);
      case "|" ->
          throw new SourceException(
              read.spanOf(goal), "a clause has one |; a conditional is ( Guard -> Body ; ... )");
      default -> simpleGoal(goal, priority);
    }
  }

  private Term pragma(Term pragma, Term priority) {
    List<Term> args = Terms.arguments(pragma);
    return switch (Data.name(pragma) + "/" + args.size()) {
      case "priority/1" -> data(args.get(0));
      case "lower_priority/0" -> Struct.of("-", Data.PRIORITY, new Int(1));
      case "lower_priority/1" -> Struct.of("-", Data.PRIORITY, data(args.get(0)));
      case "node/1" -> priority;
      default ->
          throw new SourceException(
              read.spanOf(pragma),
              "expected priority(N), lower_priority, lower_priority(N) or node(N) after @");
    };
  }

  private void simpleGoal(Term term, Term priority) {
    Span span = read.spanOf(term);
    Var updated = updatedPair(term);
    if (updated != null) {
      goals.add(update((Struct) term, updated, span));
    } else if (!term.equals(Atom.TRUE)) {
      Call call = Call.of(term, read);
      List<Term> args = arguments(call);
      String name = call.name();
      boolean generic = "generic".equals(call.module()) && !args.isEmpty();
      if (generic && name.equals("new")) {
        checkClass(args, span);
      } else if (generic && name.equals("call")) {
        name = "apply";
        args = List.of(args.get(0), Terms.callable(Data.VECTOR, args.subList(1, args.size())));
      }
      goals.add(new Goal(call.module(), name, args, span, priority, null));
    }
  }

  private static void checkClass(List<Term> args, Span span) {
    if (args.get(0) instanceof Atom kind && !CLASSES.contains(kind.name() + "/" + args.size())) {
      throw new SourceException(
          span,
          "generic:new makes " + String.join(", ", new TreeSet<>(CLASSES)) + " (class/arity)");
    }
  }

  private List<Term> arguments(Call call) {
    List<Term> args = new ArrayList<>();
    for (Call.Argument argument : call.arguments()) {
      args.add(data(argument.term()));
      if (argument.pair()) {
        args.add(advance((Var) argument.term()));
      }
    }
    return args;
  }

  /** The pair that a goal such as {@code S += 1} updates, or null. */
  private static Var updatedPair(Term term) {
    return term instanceof Struct goal
            && goal.arity() == 2
            && UPDATES.contains(goal.name())
            && goal.arg(goal.is("=>", 2) ? 1 : 0) instanceof Var name
        ? name
        : null;
  }

  private Goal update(Struct goal, Var name, Span span) {
    Term operand = data(goal.arg(goal.is("=>", 2) ? 0 : 1));
    Term before = current(name);
    Var after = advance(name);
    return switch (goal.name()) {
      case "<=" -> Goal.unify(before, Terms.cons(operand, after), span);
      case "=>" -> Goal.unify(after, Terms.cons(operand, before), span);
      case "<==" -> Goal.unify(after, operand, span);
      default -> {
        Term value = Struct.of(goal.name().substring(0, 1), before, operand);
        yield new Goal(":=", List.of(after, value), span);
      }
    };
  }

  /** Makes a predicate with a clause for each branch, and calls it. */
  private void conditional(Struct conditional, Term priority) {
    Span span = read.spanOf(conditional);
    Set<Var> updated = new HashSet<>();
    findUpdatedPairs(conditional, updated);
    List<Call.Argument> shared = new ArrayList<>();
    List<Var> parameters = new ArrayList<>();
    Map<Var, Integer> inside = occurrences(conditional);
    Map<Var, Integer> everywhere = occurrences(whole);
    inside.forEach(
        (variable, count) -> {
          if (everywhere.get(variable) > count && literals.constantNamedBy(variable) == null) {
            boolean pair = updated.contains(variable);
            shared.add(new Call.Argument(variable, pair));
            parameters.addAll(Collections.nCopies(pair ? 2 : 1, variable));
          }
        });
    Call call = new Call(null, predicate.name, shared);
    Predicate branches = predicate.derive(parameters, span);
    branches.counted = predicate.counted;
    List<Term> all = Terms.flatten(";", conditional);
    for (int i = 0; i < all.size(); i++) {
      addBranch(branches, call, all.get(i), i == all.size() - 1);
    }
    goals.add(new Goal(null, predicate.name, arguments(call), span, priority, branches));
  }

  private void addBranch(Predicate branches, Call head, Term branch, boolean last) {
    Span span = read.spanOf(branch);
    if (branch instanceof Struct rule && rule.is("->", 2)) {
      addClauses(branches, head, rule.arg(0), rule.arg(1), span, literals);
    } else if (isSeparator(branch) == last) {
      throw new SourceException(span, "expected Guard -> Body");
    } else if (last || branch.equals(OTHERWISE)) {
      branches.otherwise();
      if (last) {
        addClauses(branches, head, Atom.TRUE, branch, span, literals);
      }
    }
  }

  private static Map<Var, Integer> occurrences(Term term) {
    Map<Var, Integer> counts = new LinkedHashMap<>();
    for (Term part : Terms.subterms(term)) {
      if (part instanceof Var variable) {
        counts.merge(variable, 1, Integer::sum);
      }
    }
    return counts;
  }

  private void findUpdatedPairs(Term goal, Set<Var> found) {
    if (updatedPair(goal) != null) {
      found.add(updatedPair(goal));
    } else if (goal instanceof Struct both
        && both.arity() == 2
        && Set.of(",", ";", "->", "@").contains(both.name())) {
      both.args().forEach(part -> findUpdatedPairs(part, found));
    } else {
      for (Call.Argument argument : Call.of(goal, read).arguments()) {
        if (argument.pair()) {
          found.add((Var) argument.term());
        }
      }
    }
  }
}
