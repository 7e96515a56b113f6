package pek.kl1;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;
import pek.terms.source.SourceException;

/** Turns a head and guard into steps, and finds where each of their variables is. */
final class Matcher {
  final List<Step> steps = new ArrayList<>();
  final Map<Var, Place> places = new HashMap<>();

  private final Predicate predicate;
  private final String site;

  /** The site is C text that tells the runtime where an error happened. */
  Matcher(Predicate predicate, String site) {
    this.predicate = predicate;
    this.site = site;
  }

  void match(Term pattern, Place place) {
    if (pattern instanceof Var variable && !places.containsKey(variable)) {
      places.put(variable, place);
    } else if (pattern instanceof Var || Data.isOpaque(pattern)) {
      check("kl1_equal(@, @)", List.of(placeOf(pattern), place), List.of());
    } else {
      Shape shape = Shape.of(pattern);
      steps.add(new Step.Match(place, shape));
      List<Term> parts = Terms.arguments(pattern);
      for (int i = 0; i < parts.size(); i++) {
        match(parts.get(i), new Place.Part(place, shape, i));
      }
    }
  }

  /** Takes the goals in order, except that each comes after those that give it its inputs. */
  void guard(List<Goal> goals) {
    List<Goal> pending = new ArrayList<>(goals.stream().map(Builtins::canonical).toList());
    while (!pending.isEmpty()) {
      Goal next =
          pending.stream()
              .filter(goal -> missingInput(goal) == null)
              .findFirst()
              .or(() -> pending.stream().filter(goal -> goal.is("=", 2)).findFirst())
              .orElseThrow(() -> neverBound(pending.get(0)));
      pending.remove(next);
      if (next.is("=", 2)) {
        unify(next, pending);
      } else {
        builtin(next, builtinOf(next));
      }
    }
  }

  private SourceException neverBound(Goal goal) {
    return new SourceException(
        goal.span(), "this guard would wait for ever: nothing can bind " + missingInput(goal));
  }

  private Builtins.Builtin builtinOf(Goal goal) {
    Builtins.Builtin builtin = Builtins.find(goal, predicate);
    if (builtin != null) {
      return builtin;
    }
    String message =
        goal.indicator() + " is not a built-in test, and a guard can call nothing else";
    if ("inline".equals(goal.module())) {
      message = Builtins.NO_INLINE;
    } else if (goal.is("otherwise", 0)) {
      message = "otherwise is written by itself, with a full stop, before the clause";
    }
    throw new SourceException(goal.span(), message);
  }

  /** A variable that the goal needs and that has no place yet, or null. */
  private Var missingInput(Goal goal) {
    if (goal.is("=", 2)) {
      return unknownIn(goal.arg(0)) == null ? null : unknownIn(goal.arg(1));
    }
    Builtins.Builtin builtin = builtinOf(goal);
    for (int i = 0; i < goal.args().size(); i++) {
      if (!builtin.isResult(i) && unknownIn(goal.arg(i)) != null) {
        return unknownIn(goal.arg(i));
      }
    }
    return null;
  }

  private Var unknownIn(Term term) {
    return Terms.variables(term).stream()
        .filter(variable -> !places.containsKey(variable))
        .findFirst()
        .orElse(null);
  }

  /** Matches one side against the other. A guard binds none but its own variables. */
  private void unify(Goal goal, List<Goal> pending) {
    Term left = goal.arg(0);
    Term right = goal.arg(1);
    if (left instanceof Var && places.containsKey(left)) {
      match(right, places.get(left));
    } else if (left instanceof Var || (right instanceof Var && places.containsKey(right))) {
      match(left, placeOf(right));
    } else if (right instanceof Var || Data.isOpaque(left) || Data.isOpaque(right)) {
      match(right, placeOf(left));
    } else if (Shape.of(left).equals(Shape.of(right))) {
      for (int i = Terms.arguments(left).size() - 1; i >= 0; i--) {
        Term part = Terms.arguments(left).get(i);
        pending.add(0, Goal.unify(part, Terms.arguments(right).get(i), goal.span()));
      }
    } else {
      match(left, placeOf(right));
    }
  }

  private Place placeOf(Term term) {
    if (term instanceof Var && places.containsKey(term)) {
      return places.get(term);
    }
    Terms.variables(term).forEach(each -> places.putIfAbsent(each, new Place.Local(each)));
    Place place = temporary();
    steps.add(new Step.Build(place, term));
    return place;
  }

  private static Place temporary() {
    return new Place.Local(new Var("_"));
  }

  private void check(String template, List<Place> operands, List<Place> results) {
    steps.add(new Step.Check(new Step.Formula(template, operands), results));
  }

  private void builtin(Goal goal, Builtins.Builtin builtin) {
    Arithmetic sums = new Arithmetic(places::get, steps, site, goal.span());
    String operation = builtin.operation();
    switch (builtin.kind()) {
      case TYPE -> steps.add(new Step.HasType(placeOf(goal.arg(0)), operation));
      case COMPARE -> {
        String operands = sums.integer(goal.arg(0)) + ", " + sums.integer(goal.arg(1));
        Step.Formula test = sums.formula("kl1_" + operation + "(" + operands + ")");
        steps.add(new Step.Check(test, List.of()));
      }
      case COMPARE_FLOATS -> {
        String test = sums.real(goal.arg(0)) + " " + operation + " " + sums.real(goal.arg(1));
        steps.add(new Step.Check(sums.formula("(" + test + ")"), List.of()));
      }
      case EVALUATE, EVALUATE_FLOAT -> {
        String value =
            builtin.kind() == Builtins.Kind.EVALUATE
                ? "KL1_INT(" + sums.integer(goal.arg(1)) + ")"
                : "kl1_float(" + sums.real(goal.arg(1)) + ")";
        Place result = temporary();
        steps.add(new Step.Compute(result, sums.formula(value), operation));
        match(goal.arg(0), result);
      }
      case ORDER -> {
        Place order = temporary();
        List<Place> operands = operands(goal, builtin);
        operands.add(order);
        check("kl1_compare(@, @, &@)", operands, List.of(order));
        check("kl1_" + operation + "(kl1_value(@), 0)", List.of(order), List.of());
      }
      default -> call(goal, builtin);
    }
  }

  private List<Place> operands(Goal goal, Builtins.Builtin builtin) {
    List<Place> operands = new ArrayList<>();
    for (int i = 0; i < goal.args().size(); i++) {
      Place place = builtin.isResult(i) ? temporary() : placeOf(goal.arg(i));
      operands.add(place);
      int wait = "+vs".indexOf(builtin.modes().charAt(i));
      if (wait >= 0) {
        steps.add(new Step.HasType(place, List.of("bound", "vector", "string").get(wait)));
      }
    }
    return operands;
  }

  private void call(Goal goal, Builtins.Builtin builtin) {
    List<Place> operands = operands(goal, builtin);
    List<Place> results = new ArrayList<>();
    List<Term> patterns = new ArrayList<>();
    StringJoiner call = new StringJoiner(", ", "kl1_" + builtin.operation() + "(", ")");
    for (int i = 0; i < operands.size(); i++) {
      call.add(builtin.isResult(i) ? "&@" : "@");
      if (builtin.isResult(i)) {
        results.add(operands.get(i));
        patterns.add(goal.arg(i));
      }
    }
    if (builtin.kind() == Builtins.Kind.CALL_WITH_SITE) {
      call.add(site);
    }
    check(call.toString(), operands, results);
    for (int i = 0; i < results.size(); i++) {
      match(patterns.get(i), results.get(i));
    }
  }
}
